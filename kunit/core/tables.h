/* SPDX-License-Identifier: GPL-2.0-only */
/* Tests in this folder whose rows a chip may bring, in the tables_test.c of its own folder */
#ifndef TABLES_H
#define TABLES_H

#include "../rig/sets.h"

/* Runs the table of this name as the suite muxlcd_SUITE. */
#define TABLE_SUITE(suite, table, check)				\
	RIG_TABLE(table);						\
	static struct kunit_case suite##_cases[] = {			\
		KUNIT_CASE_PARAM(check, table##_row_gen_params), {}	\
	};								\
	RIG_SUITE(suite, suite##_cases)

/* refusals_test.c: the probe fails with one line that has each of the words, parted by &. */
struct refusal {
	const char *name;
	const char *boards;
	const char *properties, *words;
};

#define LED(x, y)	"led@" #x "," #y " { reg = <0x" #x " 0x" #y ">; };"
#define SELF_NAMED(boards, properties, words)	{ properties, boards, NULL, words }

void is_refused(struct kunit *test);

/* malformed_test.c */
enum form { GOOD, MISSING, EMPTY, SHORT, LONG, ZERO, HUGE, FORMS };

#define OPTIONAL	BIT(MISSING)
#define FROM_ZERO	(BIT(MISSING) | BIT(ZERO))
#define ANY_FORM	GENMASK(FORMS - 1, 0)

#define FLAG(name, boards, ...)	{ name, boards, NULL, OPTIONAL | BIT(EMPTY), __VA_ARGS__ }
#define GPIO(name, boards, line, ...) \
	{ name "-gpios", boards, "<&sim " #line " 0>", __VA_ARGS__ }
#define SEVEN_LINES \
	"<&sim 0 0 &sim 1 0 &sim 2 0 &sim 3 0 &sim 4 0 &sim 5 0 &sim 6 0"

/* @context is where the property goes. The probe must refuse every form but those in @takes. */
struct property_case {
	const char *name;
	const char *boards;
	const char *good;
	u32 takes;
	const char *context;
	/* The refusal of a missing property, if it names another */
	const char *missed_by;
};

void is_taken_or_refused_by_name(struct kunit *test);

/* power_test.c */
#define VLCD_RANGE(min, max) \
	"vlcd-supply = <&supply>; vlcd-range-microvolt = <" #min "000 " #max "000>;"
#define VLCD_ALONE	"vlcd-supply = <&supply>;"
#define VDD_ALONE	"vdd-supply = <&supply>;"
#define SWITCHED	"enable-gpios = <&sim 13 0>; enable-active-high;"
#define SHARED		"regulator-always-on;"

/* Millivolts throughout */
struct rating {
	const char *name;
	const char *boards;
	const char *properties;
	unsigned int steps[4];
	unsigned int at_contrast[3];	/* 0, 8 and 15 */
	const char *warning;
};

struct logic {
	const char *name, *boards, *properties, *supply;
	unsigned int limit_mv;
	bool runs;
};

void supply_keeps_to_the_chips_rating(struct kunit *test);
void logic_supply_keeps_its_voltage(struct kunit *test);

/*
 * faults_test.c sweeps each board as it is, and these too. Without a reset wire,
 * nothing but the driver's commands undoes what a fault has left.
 */
struct wiring {
	const char *name;
	const char *board;
	enum muxlcd_sim_bus bus;
	const char *properties;
	bool split;
	unsigned int cascade_backplanes;
};

#define CACHED		"&sim { muxlcd,cached-gpios; };"
#define WIRING(board, via, what, ...) \
	{ #board ", " #via " fails" what, #board, MUXLCD_SIM_##via, __VA_ARGS__ }

void start_up_outlasts_any_error(struct kunit *test);
void start_up_outlasts_any_timeout(struct kunit *test);
void update_outlasts_any_fault(struct kunit *test);
void clear_outlasts_any_fault(struct kunit *test);
void retry_outlasts_another_fault(struct kunit *test);
void blank_outlasts_any_fault(struct kunit *test);
void suspend_outlasts_any_fault(struct kunit *test);
void refresh_repairs_any_write_of_an_update(struct kunit *test);
void refresh_repairs_any_write_of_a_start_up(struct kunit *test);

/* Runs the sweeps on what RIG_TABLE(faults) gives. */
#define FAULT_SUITE(suite)									\
	static struct kunit_case suite##_cases[] = {						\
		KUNIT_CASE_PARAM(start_up_outlasts_any_error, faults_row_gen_params),		\
		KUNIT_CASE_PARAM(start_up_outlasts_any_timeout, faults_row_gen_params),		\
		KUNIT_CASE_PARAM(update_outlasts_any_fault, faults_row_gen_params),		\
		KUNIT_CASE_PARAM(clear_outlasts_any_fault, faults_row_gen_params),		\
		KUNIT_CASE_PARAM(retry_outlasts_another_fault, faults_row_gen_params),		\
		KUNIT_CASE_PARAM(blank_outlasts_any_fault, faults_row_gen_params),		\
		KUNIT_CASE_PARAM(suspend_outlasts_any_fault, faults_row_gen_params),		\
		KUNIT_CASE_PARAM(refresh_repairs_any_write_of_an_update, faults_row_gen_params), \
		KUNIT_CASE_PARAM(refresh_repairs_any_write_of_a_start_up, faults_row_gen_params), \
		{}										\
	};											\
	RIG_SUITE(suite, suite##_cases)

#endif
