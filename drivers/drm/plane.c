// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DRM planes as a source of the picture.
 *
 * A plane's buffer stays mapped for as long as it shows, not just during its
 * commit: DIRTYFB, a new threshold and a moving overlay all read it again.
 */

#include <linux/dma-direction.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "device.h"

/**
 * struct muxlcd_framebuffer - a client's buffer
 * @base: the DRM framebuffer, which must come first for drm_gem_fb_destroy()
 * @dirty_planes: a bit for each plane that did not show it at a DIRTYFB. A commit
 *	that puts it there may have been on its way, with less damage.
 */
struct muxlcd_framebuffer {
	struct drm_framebuffer base;
	unsigned long dirty_planes;
};

static unsigned long *muxlcd_dirty_planes(struct drm_framebuffer *fb)
{
	return &container_of(fb, struct muxlcd_framebuffer, base)->dirty_planes;
}

/* The buffers that a change to the planes reads: both, since they blend. */
struct muxlcd_access {
	struct drm_framebuffer *fbs[MUXLCD_LAYERS];
};

/*
 * Takes the locks, and opens the buffers that show after @state, which may be NULL. That
 * may wait for another device, so it comes before the wanted state's lock.
 */
static int muxlcd_access_begin(struct muxlcd_access *access, struct muxlcd_wanted *wanted,
			       struct drm_atomic_state *state)
{
	struct drm_framebuffer **fbs = access->fbs;
	struct drm_plane_state *new_state;
	int error = 0, ret, i;
	struct drm_plane *plane;

	mutex_lock(&wanted->drm_lock);
	memcpy(fbs, wanted->drm_buffers, sizeof(access->fbs));
	if (state) {
		for_each_new_plane_in_state(state, plane, new_state, i)
			fbs[i] = new_state->fb;
	}

	for (i = 0; i < MUXLCD_LAYERS; i++) {
		ret = fbs[i] ? drm_gem_fb_begin_cpu_access(fbs[i], DMA_FROM_DEVICE) : 0;
		if (ret) {
			fbs[i] = NULL;
			error = ret;
		}
	}
	mutex_lock(&wanted->lock);

	return error;
}

/* Must be called even if muxlcd_access_begin() failed. */
static void muxlcd_access_end(struct muxlcd_access *access, struct muxlcd_wanted *wanted)
{
	unsigned int i;

	mutex_unlock(&wanted->lock);
	for (i = 0; i < MUXLCD_LAYERS; i++)
		if (access->fbs[i])
			drm_gem_fb_end_cpu_access(access->fbs[i], DMA_FROM_DEVICE);
	mutex_unlock(&wanted->drm_lock);
}

/* The primary plane has no alpha, so it skips the first. */
static const u32 muxlcd_plane_formats[] = {
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_RGB565,
	DRM_FORMAT_R8,
	DRM_FORMAT_R1,
#ifdef __BIG_ENDIAN
	DRM_FORMAT_HOST_XRGB8888,
#endif
};

static int muxlcd_plane_atomic_check(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *plane_state = drm_atomic_get_new_plane_state(state, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (plane_state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(state, plane_state->crtc);

	return drm_atomic_helper_check_plane_state(plane_state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING,
						   plane->type == DRM_PLANE_TYPE_OVERLAY, true);
}

static void muxlcd_plane_cleanup_fb(struct drm_plane *plane, struct drm_plane_state *state)
{
	if (state->fb)
		drm_gem_fb_vunmap(state->fb, to_drm_shadow_plane_state(state)->map);
}

static int muxlcd_plane_prepare_fb(struct drm_plane *plane, struct drm_plane_state *state)
{
	struct drm_shadow_plane_state *shadow = to_drm_shadow_plane_state(state);
	int ret;

	if (!state->fb)
		return 0;

	ret = drm_gem_plane_helper_prepare_fb(plane, state) ?:
	      drm_gem_fb_vmap(state->fb, shadow->map, shadow->data);
	if (ret)
		return ret;

	/* An imported buffer may lie in another device's memory. */
	if (shadow->data[0].is_iomem) {
		muxlcd_plane_cleanup_fb(plane, state);
		return -EINVAL;
	}

	return 0;
}

static void muxlcd_plane_atomic_update(struct drm_plane *plane, struct drm_atomic_state *state)
{
	/* The planes blend, so the CRTC takes both at once in muxlcd_planes_commit(). */
}

static void muxlcd_plane_take(struct muxlcd_wanted *wanted, unsigned int index,
			      struct drm_plane_state *state)
{
	struct muxlcd_layer layer = {};

	if (state->visible) {
		layer.pixels = to_drm_shadow_plane_state(state)->data[0].vaddr;
		layer.pitch = state->fb->pitches[0];
		layer.format = state->fb->format->format;
		layer.dst = state->dst;
		layer.src_x = state->src.x1 >> 16;
		layer.src_y = state->src.y1 >> 16;
	}

	wanted->drm.layers[index] = layer;
	wanted->drm_buffers[index] = state->visible ? state->fb : NULL;
}

static void muxlcd_plane_redraw(struct muxlcd_wanted *wanted, const struct muxlcd_layer *was,
				const struct muxlcd_layer *now,
				const struct drm_plane_state *old_state,
				const struct drm_plane_state *state)
{
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect damage;

	if (!drm_rect_equals(&was->dst, &now->dst)) {
		muxlcd_wanted_draw(wanted, &was->dst);
		muxlcd_wanted_draw(wanted, &now->dst);
		return;
	}

	/* Bounds the work that one commit can ask for. */
	if (drm_plane_get_damage_clips_count(state) > DRM_MODE_FB_DIRTY_MAX_CLIPS) {
		muxlcd_wanted_draw(wanted, &now->dst);
		return;
	}

	drm_atomic_helper_damage_iter_init(&iter, old_state, state);
	drm_atomic_for_each_plane_damage(&iter, &damage)
		muxlcd_wanted_damage(wanted, now, &damage);
}

/* The kernel makes such a commit for a client that frees a buffer, even without master. */
static bool muxlcd_commit_only_removes(struct drm_atomic_state *state)
{
	struct drm_plane_state *new_state;
	struct drm_plane *plane;
	bool removes = false;
	int i;

	for_each_new_plane_in_state(state, plane, new_state, i) {
		if (new_state->fb)
			return false;
		removes = true;
	}

	return removes;
}

static void muxlcd_planes_take(struct muxlcd_wanted *wanted, struct drm_atomic_state *state)
{
	struct drm_plane_state *old_state, *new_state;
	bool showed = muxlcd_drm_shows(wanted);
	struct muxlcd_layer was[MUXLCD_LAYERS];
	bool redraw_all = false;
	struct drm_plane *plane;
	int i;

	memcpy(was, wanted->drm.layers, sizeof(was));
	for_each_new_plane_in_state(state, plane, new_state, i) {
		muxlcd_plane_take(wanted, i, new_state);
		if (new_state->visible)
			redraw_all |= __test_and_clear_bit(i, muxlcd_dirty_planes(new_state->fb));
	}
	wanted->drm_hidden &= muxlcd_commit_only_removes(state);

	if (redraw_all || muxlcd_drm_shows(wanted) != showed) {
		muxlcd_wanted_draw(wanted, &wanted->config->screen);
		return;
	}

	for_each_oldnew_plane_in_state(state, plane, old_state, new_state, i)
		muxlcd_plane_redraw(wanted, &was[i], &wanted->drm.layers[i], old_state,
				    new_state);
}

/* Takes the planes of a commit into the picture. @blank is DPMS off. */
void muxlcd_planes_commit(struct muxlcd_wanted *wanted, struct drm_atomic_state *state, bool blank)
{
	struct muxlcd_access access;

	/* A commit cannot fail here, so it reads the buffers even after an error. */
	muxlcd_access_begin(&access, wanted, state);
	muxlcd_planes_take(wanted, state);
	/* A client's last commit may arrive after its exit. */
	if (wanted->drm_has_master)
		wanted->drm_closed = false;
	/* DPMS off with no plane and no master was left by a client, and blanks nothing. */
	wanted->drm.blank = blank && !wanted->drm_hidden &&
			      (wanted->drm_has_master || muxlcd_drm_shows(wanted));
	muxlcd_access_end(&access, wanted);
}

static void muxlcd_planes_redraw(struct muxlcd_wanted *wanted)
{
	struct muxlcd_access access;

	muxlcd_access_begin(&access, wanted, NULL);
	muxlcd_wanted_draw(wanted, &wanted->config->screen);
	muxlcd_access_end(&access, wanted);
}

static void muxlcd_plane_dirty(struct muxlcd *lcd, const struct muxlcd_layer *layer,
			       const struct drm_clip_rect *clips, unsigned int count)
{
	unsigned int i;

	if (!count)
		muxlcd_wanted_draw(&lcd->wanted, &layer->dst);

	for (i = 0; i < count; i++) {
		struct drm_rect damage = { clips[i].x1, clips[i].y1, clips[i].x2, clips[i].y2 };

		muxlcd_wanted_damage(&lcd->wanted, layer, &damage);
	}

	muxlcd_flush_soon(&lcd->flush);
}

/* The stock hook makes a commit, which would wait for the next frame. */
static int muxlcd_framebuffer_dirty(struct drm_framebuffer *fb, struct drm_file *file,
				    unsigned int flags, unsigned int color,
				    struct drm_clip_rect *clips, unsigned int count)
{
	struct muxlcd *lcd = to_kms(fb->dev)->lcd;
	struct muxlcd_access access;
	int ret, i;

	ret = muxlcd_access_begin(&access, &lcd->wanted, NULL);
	for (i = 0; i < MUXLCD_LAYERS && !ret; i++) {
		if (access.fbs[i] == fb)
			muxlcd_plane_dirty(lcd, &lcd->wanted.drm.layers[i], clips, count);
		else
			__set_bit(i, muxlcd_dirty_planes(fb));
	}
	muxlcd_access_end(&access, &lcd->wanted);

	return ret;
}

static const struct drm_framebuffer_funcs muxlcd_framebuffer_funcs = {
	.destroy = drm_gem_fb_destroy,
	.create_handle = drm_gem_fb_create_handle,
	.dirty = muxlcd_framebuffer_dirty,
};

struct drm_framebuffer *muxlcd_framebuffer_create(struct drm_device *drm, struct drm_file *file,
						  const struct drm_format_info *format,
						  const struct drm_mode_fb_cmd2 *cmd)
{
	struct muxlcd_framebuffer *fb = kzalloc(sizeof(*fb), GFP_KERNEL);
	int ret;

	if (!fb)
		return ERR_PTR(-ENOMEM);

	ret = muxlcd_gem_fb_init(drm, &fb->base, file, format, cmd, &muxlcd_framebuffer_funcs);
	if (ret) {
		kfree(fb);
		return ERR_PTR(ret);
	}

	return &fb->base;
}

static const struct drm_plane_helper_funcs muxlcd_plane_helper_funcs = {
	.prepare_fb = muxlcd_plane_prepare_fb,
	.cleanup_fb = muxlcd_plane_cleanup_fb,
	.atomic_check = muxlcd_plane_atomic_check,
	.atomic_update = muxlcd_plane_atomic_update,
};

static const struct drm_plane_funcs muxlcd_plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	DRM_GEM_SHADOW_PLANE_FUNCS,
};

static int muxlcd_plane_init(struct muxlcd_kms *kms, unsigned int index, enum drm_plane_type type)
{
	static const u64 modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };
	unsigned int skipped = type == DRM_PLANE_TYPE_PRIMARY;
	struct drm_plane *plane = &kms->planes[index];
	int ret;

	ret = drm_universal_plane_init(&kms->drm, plane, BIT(0), &muxlcd_plane_funcs,
				       muxlcd_plane_formats + skipped,
				       ARRAY_SIZE(muxlcd_plane_formats) - skipped, modifiers, type,
				       NULL);
	if (ret)
		return ret;

	drm_plane_helper_add(plane, &muxlcd_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(plane);

	return drm_plane_create_zpos_immutable_property(plane, index);
}

int muxlcd_planes_init(struct muxlcd_kms *kms)
{
	int ret = muxlcd_plane_init(kms, MUXLCD_BASE, DRM_PLANE_TYPE_PRIMARY) ?:
		  muxlcd_plane_init(kms, MUXLCD_OVERLAY, DRM_PLANE_TYPE_OVERLAY);

	if (ret)
		return ret;

	kms->lcd->wanted.redraw_drm = muxlcd_planes_redraw;

	return drm_plane_create_blend_mode_property(&kms->planes[MUXLCD_OVERLAY],
						    BIT(DRM_MODE_BLEND_PREMULTI));
}
