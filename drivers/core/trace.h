/* SPDX-License-Identifier: GPL-2.0-only */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM muxlcd

#if !defined(MUXLCD_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define MUXLCD_TRACE_H

#include <linux/tracepoint.h>

#include "muxlcd.h"

TRACE_DEFINE_ENUM(MUXLCD_POWER_OFF);
TRACE_DEFINE_ENUM(MUXLCD_POWER_STANDBY);
TRACE_DEFINE_ENUM(MUXLCD_POWER_ICONS);
TRACE_DEFINE_ENUM(MUXLCD_POWER_ON);

/* An update has ended. @result is its bus cycles or its error, and @ns all its time. */
TRACE_EVENT(muxlcd_flush,
	    TP_PROTO(const char *name, unsigned int power, bool resend, int result, u64 ns),
	    TP_ARGS(name, power, resend, result, ns),
	    TP_STRUCT__entry(__array(char, name, MUXLCD_MAX_LABEL + 1)
			     __field(unsigned int, power)
			     __field(bool, resend)
			     __field(int, result)
			     __field(u64, ns)),
	    TP_fast_assign(strscpy(__entry->name, name, sizeof(__entry->name));
			   __entry->power = power;
			   __entry->resend = resend;
			   __entry->result = result;
			   __entry->ns = ns;),
	    TP_printk("%s power=%s resend=%d result=%d ns=%llu", __entry->name,
		      __print_symbolic(__entry->power,
				       { MUXLCD_POWER_OFF, "off" },
				       { MUXLCD_POWER_STANDBY, "standby" },
				       { MUXLCD_POWER_ICONS, "icons" },
				       { MUXLCD_POWER_ON, "on" }),
		      __entry->resend, __entry->result, __entry->ns)
);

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

/* The plan for one half of an MC141519 panel is ready for the bus. */
TRACE_EVENT(muxlcd_row_plan,
	    TP_PROTO(const char *name, unsigned int half, unsigned int rows, unsigned int loads,
		     unsigned int bits),
	    TP_ARGS(name, half, rows, loads, bits),
	    TP_STRUCT__entry(__array(char, name, MUXLCD_MAX_LABEL + 1)
			     __field(unsigned int, half)
			     __field(unsigned int, rows)
			     __field(unsigned int, loads)
			     __field(unsigned int, bits)),
	    TP_fast_assign(strscpy(__entry->name, name, sizeof(__entry->name));
			   __entry->half = half;
			   __entry->rows = rows;
			   __entry->loads = loads;
			   __entry->bits = bits;),
	    TP_printk("%s half=%u rows=%u loads=%u bits=%u", __entry->name, __entry->half,
		      __entry->rows, __entry->loads, __entry->bits)
);

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
