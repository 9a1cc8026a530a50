/* SPDX-License-Identifier: GPL-2.0-only */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM muxlcd

#if !defined(MUXLCD_PAGED_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define MUXLCD_PAGED_TRACE_H

#include <linux/tracepoint.h>

#include "../../core/chip.h"

/* A paged chip's plan is ready for the bus. */
TRACE_EVENT(muxlcd_paged_plan,
	    TP_PROTO(const char *name, unsigned int words, unsigned int scroll, bool clear),
	    TP_ARGS(name, words, scroll, clear),
	    TP_STRUCT__entry(__array(char, name, MUXLCD_MAX_LABEL + 1)
			     __field(unsigned int, words)
			     __field(unsigned int, scroll)
			     __field(bool, clear)),
	    TP_fast_assign(strscpy(__entry->name, name, sizeof(__entry->name));
			   __entry->words = words;
			   __entry->scroll = scroll;
			   __entry->clear = clear;),
	    TP_printk("%s words=%u scroll=%u clear=%d", __entry->name, __entry->words,
		      __entry->scroll, __entry->clear)
);

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
