// SPDX-License-Identifier: GPL-2.0-only
/* The mode, pacing, and how DRM clients share the display with fbdev. */

#include <linux/delay.h>
#include <linux/fb.h>
#include <linux/sizes.h>

#include "../rig/kms.h"

static u64 frame_ns(const struct rig_kms *kms)
{
	return div_u64((u64)kms->mode.htotal * kms->mode.vtotal * NSEC_PER_MSEC, kms->mode.clock);
}

static u64 now_ns(const struct rig_kms *kms)
{
	return muxlcd_sim_now_ns(kms->rig->sim);
}

static struct rig_kms *open_display(struct kunit *test, const char *properties)
{
	const struct rig_board *board = test->param_value ?: rig_board("mc141539_gpio");

	return rig_kms_open(rig_create(test, board, properties));
}

static void mode_describes_the_glass(struct kunit *test)
{
	struct rig_kms *kms = open_display(test, "width-mm = <60>; height-mm = <18>;");

	KUNIT_EXPECT_STREQ(test, &kms->mode.name[0], "120x32");
	KUNIT_EXPECT_EQ(test, kms->mode.hdisplay, 120);
	KUNIT_EXPECT_EQ(test, kms->mode.vdisplay, 32);
	KUNIT_EXPECT_TRUE(test, kms->mode.type & DRM_MODE_TYPE_PREFERRED);
	KUNIT_EXPECT_EQ(test, kms->width_mm, 60);
	KUNIT_EXPECT_EQ(test, kms->height_mm, 18);

	kms = open_display(test, "multiplex-ratio = <16>; rotation = <90>;");
	KUNIT_EXPECT_STREQ(test, &kms->mode.name[0], "16x120");
}

/* The datasheets give whole hertz, rounded down. */
static const struct rate {
	const char *name;
	unsigned int hertz;
} rates[] = {
	{ "multiplex-ratio = <16>;", 66 },
	{ "multiplex-ratio = <32>;", 66 },
	{ "multiplex-ratio = <33>;", 64 },
	{ "multiplex-ratio = <32>; clock-frequency = <50000>;", 65 },
	{ "multiplex-ratio = <33>; clock-frequency = <50000>;", 63 },
};

RIG_TABLE(rates);

static void mode_has_the_chips_frame_rate(struct kunit *test)
{
	const struct rate *rate = test->param_value;
	struct rig_kms *kms = rig_kms_open(rig_create(test, rig_board("ht0610_gpio"), rate->name));

	KUNIT_EXPECT_EQ(test, div64_u64(NSEC_PER_SEC, frame_ns(kms)), rate->hertz);
}

static void flips_are_paced_to_the_frame_rate(struct kunit *test)
{
	struct rig_kms *kms = open_display(test, "");
	struct rig_picture *pictures[] = { rig_random_picture(kms->rig), rig_picture(kms->rig) };
	struct rig_buffer *buffers[] = {
		rig_buffer_from(kms, pictures[0]), rig_kms_show(kms, pictures[1]),
	};
	const int flips = 20;
	u32 first_sequence = 0;
	u64 start = 0;
	int i;

	for (i = 0; i <= flips; i++) {
		struct drm_event_vblank event;

		rig_kms_set(kms, kms->primary, "FB_ID", buffers[i % 2]->id);
		rig_kms_commit(kms, DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT);
		event = rig_kms_wait_event(kms);
		if (!i) {
			start = now_ns(kms);
			first_sequence = event.sequence;
			continue;
		}
		KUNIT_ASSERT_EQ(test, event.base.type, DRM_EVENT_FLIP_COMPLETE);
		KUNIT_ASSERT_EQ(test, event.sequence - first_sequence, i);
		/* The transfer did not wait for the vblank. */
		KUNIT_ASSERT_TRUE(test, rig_glass_shows(kms->rig, pictures[i % 2]));
	}
	KUNIT_EXPECT_LT(test, abs((s64)(now_ns(kms) - start - flips * frame_ns(kms))),
			NSEC_PER_MSEC);
}

static u32 wait_vblanks(struct rig_kms *kms, unsigned int count)
{
	union drm_wait_vblank wait = { .request = { _DRM_VBLANK_RELATIVE, count } };

	KUNIT_ASSERT_EQ(kms->rig->test, rig_ioctl(kms->file, DRM_IOCTL_WAIT_VBLANK, &wait), 0);
	return wait.reply.sequence;
}

static void vblank_waits_are_paced_to_the_frame_rate(struct kunit *test)
{
	struct rig_kms *kms = open_display(test, "");
	u64 start;
	u32 first;

	rig_kms_show(kms, rig_picture(kms->rig));
	first = wait_vblanks(kms, 1);
	start = now_ns(kms);
	KUNIT_EXPECT_EQ(test, wait_vblanks(kms, 30) - first, 30);
	KUNIT_EXPECT_LT(test, abs((s64)(now_ns(kms) - start - 30 * frame_ns(kms))), NSEC_PER_MSEC);
}

static void dirtyfb_merges_and_never_waits(struct kunit *test)
{
	struct rig_kms *kms = open_display(test, "bus-delay-ns = <20000>;");
	struct rig *rig = kms->rig;
	struct rig_picture *picture = rig_picture(rig);
	struct rig_buffer *buffer = rig_kms_show(kms, picture);
	u64 start;
	int i;

	rig_restart_stats(rig);
	start = now_ns(kms);
	for (i = 0; i < 20; i++) {
		picture = rig_random_picture(rig);
		rig_buffer_draw(kms, buffer, picture);
		rig_kms_dirty(kms, buffer, NULL);
	}
	/* One picture takes this bus two frames. */
	KUNIT_EXPECT_LT(test, now_ns(kms) - start, frame_ns(kms));
	rig_expect_glass(rig, picture);
	KUNIT_EXPECT_LT(test, rig_stats(rig).first_cycle_ns - start, frame_ns(kms) / 4);
	KUNIT_EXPECT_LT(test, rig_stats(rig).cycles, 3 * 500);
}

static bool vblank_timer_runs(struct kunit *test)
{
	char *timers = kunit_kzalloc(test, SZ_16K, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, timers);
	KUNIT_ASSERT_GT(test, rig_attribute_read("/proc/timer_list", timers, SZ_16K - 1), 0);
	return strstr(timers, "muxlcd") || strstr(timers, "vblank");
}

static void idle_display_is_silent(struct kunit *test)
{
	union drm_wait_vblank wait = {
		.request = { _DRM_VBLANK_RELATIVE | _DRM_VBLANK_EVENT, 3 },
	};
	struct rig_kms *kms = open_display(test, "");

	rig_kms_show(kms, rig_random_picture(kms->rig));
	KUNIT_ASSERT_EQ(test, rig_ioctl(kms->file, DRM_IOCTL_WAIT_VBLANK, &wait), 0);
	KUNIT_EXPECT_TRUE(test, vblank_timer_runs(test));
	rig_kms_wait_event(kms);

	rig_restart_stats(kms->rig);
	KUNIT_EXPECT_FALSE(test, vblank_timer_runs(test));
	msleep(10000);
	KUNIT_EXPECT_EQ(test, rig_stats(kms->rig).pin_writes, 0);
}

static void refuses_what_it_cannot_show(struct kunit *test)
{
	struct rig_kms *kms = open_display(test, "");
	struct rig_picture *picture = rig_random_picture(kms->rig);
	struct rig_buffer *buffer = rig_kms_show(kms, picture);

	rig_kms_set_plane(kms, kms->primary, buffer, NULL, 1, 0);
	KUNIT_EXPECT_EQ_MSG(test, rig_kms_try_commit(kms, 0), -EINVAL, "uncovered");
	rig_kms_set(kms, kms->primary, "SRC_W", 60 << 16);
	KUNIT_EXPECT_LT_MSG(test, rig_kms_try_commit(kms, 0), 0, "scaled");

	kms->mode.hdisplay /= 2;
	rig_kms_set_mode(kms);
	KUNIT_EXPECT_EQ_MSG(test, rig_kms_try_commit(kms, DRM_MODE_ATOMIC_ALLOW_MODESET), -EINVAL,
			    "another mode");
	rig_expect_glass(kms->rig, picture);
}

static void fbdev_picture_returns_without_standby(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	struct rig_picture *below = rig_fb_draw_random(rig), *above = rig_random_picture(rig);
	struct rig_kms *kms = rig_kms_open(rig);

	rig_expect_glass(rig, below);
	rig_kms_show(kms, above);
	rig_expect_glass(rig, above);
	below = rig_fb_draw_random(rig);
	rig_expect_glass(rig, above);

	/* A second client that comes and goes changes nothing. */
	rig_close(rig_kms_open(rig)->file);
	rig_expect_glass(rig, above);

	rig_close(kms->file);
	rig_expect_glass(rig, below);
	rig_expect_glass(rig, rig_fb_draw_random(rig));
	KUNIT_EXPECT_EQ(test, rig_stats(rig).display_offs, 0);
}

static void set_active(struct rig_kms *kms, bool active)
{
	rig_kms_set(kms, kms->crtc, "ACTIVE", active);
	rig_kms_commit(kms, DRM_MODE_ATOMIC_ALLOW_MODESET);
	rig_settle(kms->rig);
	rig_expect_state(kms->rig, "display_on", active);
	rig_expect_state(kms->rig, "oscillator_on", active);
}

static void inactive_crtc_is_standby(struct kunit *test)
{
	struct rig_kms *kms = open_display(test, "");
	struct rig *rig = kms->rig;
	struct rig_picture *below = rig_fb_draw_random(rig), *above = rig_random_picture(rig);

	rig_kms_show(kms, above);
	set_active(kms, false);
	set_active(kms, true);
	rig_expect_glass(rig, above);

	set_active(kms, false);
	rig_close(kms->file);
	rig_expect_glass(rig, below);
}

/* Frame packing would let the planes reach below the screen. */
static void refuses_a_stereo_mode(struct kunit *test)
{
	struct rig_kms *kms = open_display(test, "");

	kms->mode.flags |= DRM_MODE_FLAG_3D_FRAME_PACKING;
	rig_kms_set_mode(kms);
	KUNIT_EXPECT_EQ(test, rig_kms_try_commit(kms, DRM_MODE_ATOMIC_ALLOW_MODESET), -EINVAL);
}

static void dark_client_that_dropped_master_leaves_no_blank(struct kunit *test)
{
	struct rig_kms *kms = open_display(test, "");
	struct rig *rig = kms->rig;
	struct rig_picture *below = rig_fb_draw_random(rig);

	rig_open(test, "/dev/dri/%s", rig_child_name(rig, "drm"));
	rig_kms_show(kms, rig_random_picture(rig));
	set_active(kms, false);
	KUNIT_ASSERT_EQ(test, rig_ioctl_value(kms->file, DRM_IOCTL_DROP_MASTER, 0), 0);
	rig_close(kms->file);
	rig_expect_glass(rig, below);
}

/* As the console does when the user switches to it. */
static void force_fbdev_mode(struct rig_file *fb, struct kunit *test)
{
	struct fb_var_screeninfo var = {};

	KUNIT_ASSERT_EQ(test, rig_ioctl(fb, FBIOGET_VSCREENINFO, &var), 0);
	var.activate = FB_ACTIVATE_FORCE;
	KUNIT_ASSERT_EQ(test, rig_ioctl(fb, FBIOPUT_VSCREENINFO, &var), 0);
}

static void expect_source(struct rig *rig, const char *source, struct rig_picture *picture)
{
	rig_expect_glass(rig, picture);
	KUNIT_EXPECT_STREQ(rig->test, rig_sysfs_get(rig, "source"), source);
}

static void forced_fbdev_mode_hides_the_planes_of_no_master(struct kunit *test)
{
	struct rig_kms *kms = open_display(test, "");
	struct rig *rig = kms->rig;
	struct rig_picture *below = rig_fb_draw_random(rig), *above = rig_random_picture(rig);
	struct rig_file *fb = rig_fb_open(rig);

	rig_kms_show(kms, above);
	force_fbdev_mode(fb, test);
	expect_source(rig, "drm", above);

	KUNIT_ASSERT_EQ(test, rig_ioctl_value(kms->file, DRM_IOCTL_DROP_MASTER, 0), 0);
	force_fbdev_mode(fb, test);
	expect_source(rig, "fbdev", below);

	KUNIT_ASSERT_EQ(test, rig_ioctl_value(kms->file, DRM_IOCTL_SET_MASTER, 0), 0);
	rig_kms_show(kms, above);
	expect_source(rig, "drm", above);
}

/* The last client shows a picture, lets go of its buffer with CLOSEFB, and exits. */
static struct rig_picture *leave_picture(struct rig *rig, bool active)
{
	struct rig_picture *picture = rig_random_picture(rig);
#ifdef DRM_IOCTL_MODE_CLOSEFB
	struct rig_kms *kms = rig_kms_open(rig);
	struct drm_mode_closefb closefb = { .fb_id = rig_kms_show(kms, picture)->id };

	set_active(kms, active);
	KUNIT_ASSERT_EQ(rig->test, rig_ioctl(kms->file, DRM_IOCTL_MODE_CLOSEFB, &closefb), 0);
	rig_close(kms->file);
#else
	kunit_skip(rig->test, "this kernel has no CLOSEFB");
#endif
	return picture;
}

static void closefb_keeps_the_picture_for_the_next_client(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_board("mc141539_gpio"), "");
	struct rig_picture *left = leave_picture(rig, true), *next = rig_random_picture(rig);
	struct rig_picture *below;
	struct rig_kms *kms;

	expect_source(rig, "closed", left);
	rig_close(rig_kms_open(rig)->file);
	kms = rig_kms_open(rig);
	expect_source(rig, "closed", left);

	rig_kms_show(kms, next);
	below = rig_fb_draw_random(rig);
	expect_source(rig, "drm", next);
	rig_close(kms->file);
	expect_source(rig, "fbdev", below);
}

static void closefb_picture_gives_way_to_fbdev(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_board("mc141539_gpio"), "");
	struct rig_picture *below = rig_fb_draw_random(rig);

	/* One pixel brings the whole framebuffer back. */
	rig_expect_glass(rig, leave_picture(rig, true));
	KUNIT_ASSERT_EQ(test, rig_write(rig_fb_open(rig), rig_fb_pixels(rig, below), 4, 0), 4);
	expect_source(rig, "fbdev", below);

	rig_expect_glass(rig, leave_picture(rig, true));
	rig_blank(rig);
	rig_expect_state(rig, "display_on", 0);
	rig_unblank(rig);
	expect_source(rig, "fbdev", below);

	/* A dark glass is no picture to keep. */
	leave_picture(rig, false);
	expect_source(rig, "fbdev", below);
}

static const struct loser {
	const char *name;
	bool frees_primary, dark, new_master;
} losers[] = {
	{ "overlay" },
	{ "primary", .frees_primary = true },
	{ "under a new master", .new_master = true },
	{ "in DPMS off", .dark = true, .new_master = true },
};

RIG_TABLE(losers);

static void freed_buffer_does_not_bring_hidden_planes_back(struct kunit *test)
{
	const struct loser *loser = test->param_value;
	struct rig *rig = rig_create(test, rig_board("mc141539_gpio"), "");
	struct rig_picture *below = rig_fb_draw_random(rig);
	struct rig_kms *kms = rig_kms_open(rig);
	struct rig_buffer *primary = rig_kms_show(kms, rig_random_picture(rig));
	struct rig_buffer *overlay = rig_buffer_from(kms, rig_random_picture(rig));
	u32 *freed = loser->frees_primary ? &primary->id : &overlay->id;

	rig_kms_set_plane(kms, kms->overlay, overlay, NULL, 0, 0);
	rig_kms_commit(kms, 0);
	if (loser->dark)
		set_active(kms, false);
	KUNIT_ASSERT_EQ(test, rig_ioctl_value(kms->file, DRM_IOCTL_DROP_MASTER, 0), 0);
	force_fbdev_mode(rig_fb_open(rig), test);
	if (loser->new_master)
		rig_kms_open(rig);

	KUNIT_ASSERT_EQ(test, rig_ioctl(kms->file, DRM_IOCTL_MODE_RMFB, freed), 0);
	expect_source(rig, "fbdev", below);
}

/* Makes a commit that tells of one pixel, after DIRTYFB has told of all and then of @other. */
static void commit_after_dirtyfb(struct rig_kms *kms, u32 plane, struct rig_buffer *next,
				 struct rig_buffer *other)
{
	struct rig_picture *picture = rig_random_picture(kms->rig);
	struct drm_mode_rect corner = { 0, 0, 1, 1 };

	rig_buffer_draw(kms, next, picture);
	rig_kms_dirty(kms, next, NULL);
	rig_kms_dirty(kms, other, &corner);

	/* An unrelated commit may come first. */
	rig_kms_set(kms, kms->crtc, "ACTIVE", 1);
	rig_kms_commit(kms, 0);

	rig_kms_set(kms, plane, "FB_ID", next->id);
	rig_kms_set_damage(kms, plane, &corner, 1);
	rig_kms_commit(kms, 0);
	rig_expect_glass(kms->rig, picture);
}

/* As when the commit is still on its way. Its own damage is not all that has changed. */
static void dirtyfb_may_overtake_a_commit(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_board("mc141539_gpio"), "");
	struct rig_picture *picture = rig_random_picture(rig);
	struct rig_kms *kms = rig_kms_open(rig);
	struct rig_buffer *next = rig_buffer_from(kms, picture);
	struct rig_buffer *hidden = rig_buffer_from(kms, picture);
	struct rig_buffer *first = rig_kms_show(kms, picture);

	commit_after_dirtyfb(kms, kms->primary, next, hidden);

	/* The buffer shows already, but on the other plane. */
	rig_kms_set_plane(kms, kms->overlay, first, NULL, 0, 0);
	rig_kms_commit(kms, 0);
	commit_after_dirtyfb(kms, kms->overlay, next, hidden);
}

static const struct timing {
	const char *name;
	u32 clock;
	u16 total;
	int result;
} timings[] = {
	{ "slowest clock", 1, 200 },
	{ "a monitor's", 148500, 2200 },
	{ "absurd clock", INT_MAX, 200, -EINVAL },
	{ "absurd totals", 148500, 32768, -EINVAL },
};

RIG_TABLE(timings);

static void takes_made_up_timings_within_reason(struct kunit *test)
{
	const struct timing *timing = test->param_value;
	struct rig_kms *kms = rig_kms_open(rig_create(test, rig_board("mc141539_gpio"), ""));

	kms->mode.clock = timing->clock;
	kms->mode.htotal = timing->total;
	kms->mode.vtotal = timing->total;
	rig_kms_set_mode(kms);
	KUNIT_EXPECT_EQ(test, rig_kms_try_commit(kms, DRM_MODE_ATOMIC_ALLOW_MODESET),
			timing->result);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(mode_describes_the_glass, rig_paged_boards),
	KUNIT_CASE_PARAM(mode_has_the_chips_frame_rate, rates_row_gen_params),
	KUNIT_CASE_PARAM(flips_are_paced_to_the_frame_rate, rig_paged_boards),
	KUNIT_CASE(vblank_waits_are_paced_to_the_frame_rate),
	KUNIT_CASE(dirtyfb_merges_and_never_waits),
	KUNIT_CASE(idle_display_is_silent),
	KUNIT_CASE(refuses_what_it_cannot_show),
	KUNIT_CASE_PARAM(fbdev_picture_returns_without_standby, rig_paged_boards),
	KUNIT_CASE_PARAM(inactive_crtc_is_standby, rig_paged_boards),
	KUNIT_CASE(refuses_a_stereo_mode),
	KUNIT_CASE(dark_client_that_dropped_master_leaves_no_blank),
	KUNIT_CASE(forced_fbdev_mode_hides_the_planes_of_no_master),
	KUNIT_CASE(closefb_keeps_the_picture_for_the_next_client),
	KUNIT_CASE(closefb_picture_gives_way_to_fbdev),
	KUNIT_CASE_PARAM(freed_buffer_does_not_bring_hidden_planes_back, losers_row_gen_params),
	KUNIT_CASE(dirtyfb_may_overtake_a_commit),
	KUNIT_CASE_PARAM(takes_made_up_timings_within_reason, timings_row_gen_params),
	{}
};

RIG_SUITE(kms, cases);
