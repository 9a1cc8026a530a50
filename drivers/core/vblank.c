// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips do not tell where their scan is, so frames begin at the multiples
 * of the period on the monotonic clock. The count then follows from the time
 * alone, and the timer runs only while someone waits.
 */

#include <linux/math64.h>

#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include "display.h"

static ktime_t muxlcd_vblank_last(const struct muxlcd *lcd)
{
	u64 now = ktime_get_ns();
	u32 since;

	div_u64_rem(now, lcd->vblank.period_ns, &since);

	return ns_to_ktime(now - since);
}

ktime_t muxlcd_vblank_next(const struct muxlcd *lcd)
{
	return ktime_add_ns(muxlcd_vblank_last(lcd), lcd->vblank.period_ns);
}

static void muxlcd_vblank_start_timer(struct muxlcd *lcd)
{
	hrtimer_start(&lcd->vblank.timer, muxlcd_vblank_next(lcd), HRTIMER_MODE_ABS);
}

static enum hrtimer_restart muxlcd_vblank_timer(struct hrtimer *timer)
{
	struct muxlcd *lcd = container_of(timer, struct muxlcd, vblank.timer);

	/* Not HRTIMER_RESTART: muxlcd_vblank_enable() may start the timer meanwhile. */
	if (drm_crtc_handle_vblank(&lcd->crtc) && READ_ONCE(lcd->vblank.enabled))
		muxlcd_vblank_start_timer(lcd);

	return HRTIMER_NORESTART;
}

int muxlcd_vblank_enable(struct drm_crtc *crtc)
{
	struct muxlcd *lcd = to_muxlcd(crtc->dev);

	WRITE_ONCE(lcd->vblank.enabled, true);
	muxlcd_vblank_start_timer(lcd);

	return 0;
}

/* Runs under locks that the timer takes, or in the timer, so it cannot wait for it. */
void muxlcd_vblank_disable(struct drm_crtc *crtc)
{
	struct muxlcd *lcd = to_muxlcd(crtc->dev);

	WRITE_ONCE(lcd->vblank.enabled, false);
	hrtimer_try_to_cancel(&lcd->vblank.timer);
}

bool muxlcd_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq)
{
	*time = muxlcd_vblank_last(to_muxlcd(crtc->dev));

	return true;
}

void muxlcd_vblank_off(struct drm_crtc *crtc)
{
	drm_crtc_vblank_off(crtc);
	hrtimer_cancel(&to_muxlcd(crtc->dev)->vblank.timer);
}

/* Completes a commit at the next frame, or at once if there are no frames. */
void muxlcd_vblank_arm_event(struct drm_crtc *crtc, struct drm_crtc_state *state)
{
	if (!state->event)
		return;

	spin_lock_irq(&crtc->dev->event_lock);
	if (state->active && !drm_crtc_vblank_get(crtc))
		drm_crtc_arm_vblank_event(crtc, state->event);
	else
		drm_crtc_send_vblank_event(crtc, state->event);
	spin_unlock_irq(&crtc->dev->event_lock);

	state->event = NULL;
}

static void muxlcd_vblank_release(struct drm_device *drm, void *unused)
{
	hrtimer_cancel(&to_muxlcd(drm)->vblank.timer);
}

int muxlcd_vblank_init(struct muxlcd *lcd)
{
	const struct drm_display_mode *mode = &lcd->mode;

	lcd->vblank.period_ns = div_u64((u64)mode->htotal * mode->vtotal * NSEC_PER_MSEC,
					mode->clock);
	hrtimer_setup(&lcd->vblank.timer, muxlcd_vblank_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	lcd->drm.vblank_disable_immediate = true;

	return drm_vblank_init(&lcd->drm, 1) ?:
	       drmm_add_action(&lcd->drm, muxlcd_vblank_release, NULL);
}
