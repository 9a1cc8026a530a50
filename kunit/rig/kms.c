// SPDX-License-Identifier: GPL-2.0-only

#include <linux/delay.h>

#include "kms.h"

#define MAX_LISTED	32
#define POLL_US		250

static void call(struct rig_kms *kms, unsigned int command, void *argument)
{
	KUNIT_ASSERT_EQ_MSG(kms->rig->test, rig_ioctl(kms->file, command, argument), 0,
			    "DRM ioctl %#x", _IOC_NR(command));
}

static u32 find_property(struct rig_kms *kms, u32 object, const char *name, u64 *value)
{
	u64 values[MAX_LISTED] = {};
	u32 ids[MAX_LISTED] = {};
	struct drm_mode_obj_get_properties list = {
		.props_ptr = rig_lend(kms->file, ids, sizeof(ids)),
		.prop_values_ptr = rig_lend(kms->file, values, sizeof(values)),
		.count_props = MAX_LISTED,
		.obj_id = object,
	};
	unsigned int i;

	call(kms, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list);
	for (i = 0; i < MAX_LISTED && ids[i]; i++) {
		struct drm_mode_get_property property = { .prop_id = ids[i] };

		call(kms, DRM_IOCTL_MODE_GETPROPERTY, &property);
		if (!strcmp(property.name, name)) {
			*value = values[i];
			return ids[i];
		}
	}
	KUNIT_ASSERT_TRUE_MSG(kms->rig->test, false, "object %u lacks %s", object, name);
	return 0;
}

static void find_pipe(struct rig_kms *kms)
{
	struct drm_mode_card_res card = {
		.crtc_id_ptr = rig_lend(kms->file, &kms->crtc, sizeof(u32)),
		.connector_id_ptr = rig_lend(kms->file, &kms->connector, sizeof(u32)),
		.count_crtcs = 1,
		.count_connectors = 1,
	};

	call(kms, DRM_IOCTL_MODE_GETRESOURCES, &card);
	KUNIT_ASSERT_EQ(kms->rig->test, card.count_crtcs, 1);
	KUNIT_ASSERT_EQ(kms->rig->test, card.count_connectors, 1);
}

static void find_mode(struct rig_kms *kms)
{
	struct drm_mode_get_connector connector = { .connector_id = kms->connector };

	/* Asking for no modes makes the kernel probe them. */
	call(kms, DRM_IOCTL_MODE_GETCONNECTOR, &connector);
	KUNIT_ASSERT_EQ(kms->rig->test, connector.count_modes, 1);

	connector.count_props = 0;
	connector.count_encoders = 0;
	connector.modes_ptr = rig_lend(kms->file, &kms->mode, sizeof(kms->mode));
	call(kms, DRM_IOCTL_MODE_GETCONNECTOR, &connector);
	kms->width_mm = connector.mm_width;
	kms->height_mm = connector.mm_height;
}

static void find_planes(struct rig_kms *kms)
{
	u32 ids[2] = {};
	struct drm_mode_get_plane_res planes = {
		.plane_id_ptr = rig_lend(kms->file, ids, sizeof(ids)),
		.count_planes = ARRAY_SIZE(ids),
	};
	u64 is_primary;

	call(kms, DRM_IOCTL_MODE_GETPLANERESOURCES, &planes);
	KUNIT_ASSERT_EQ(kms->rig->test, planes.count_planes, 2);
	find_property(kms, ids[0], "type", &is_primary);
	kms->primary = ids[!is_primary];
	kms->overlay = ids[!!is_primary];
}

/* The first client to open a display is its master. */
struct rig_kms *rig_kms_open(struct rig *rig)
{
	struct drm_set_client_cap atomic = { .capability = DRM_CLIENT_CAP_ATOMIC, .value = 1 };
	struct rig_kms *kms = kunit_kzalloc(rig->test, sizeof(*kms), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(rig->test, kms);
	kms->rig = rig;
	kms->file = rig_open(rig->test, "/dev/dri/%s", rig_child_name(rig, "drm"));
	call(kms, DRM_IOCTL_SET_CLIENT_CAP, &atomic);
	find_pipe(kms);
	find_mode(kms);
	find_planes(kms);
	return kms;
}

bool rig_kms_has_format(struct rig_kms *kms, u32 plane, u32 format)
{
	u32 formats[MAX_LISTED] = {};
	struct drm_mode_get_plane query = {
		.plane_id = plane,
		.format_type_ptr = rig_lend(kms->file, formats, sizeof(formats)),
		.count_format_types = MAX_LISTED,
	};
	unsigned int i;

	call(kms, DRM_IOCTL_MODE_GETPLANE, &query);
	for (i = 0; i < MAX_LISTED; i++)
		if (formats[i] == format)
			return true;
	return false;
}

void rig_buffer_create(struct rig_kms *kms, struct rig_buffer *buffer)
{
	size_t size = buffer->offset + buffer->pitch * buffer->height;
	struct drm_mode_create_dumb dumb = {
		.width = 64,
		.height = DIV_ROUND_UP(size, 64 * sizeof(u32)),
		.bpp = 32,
	};
	struct drm_mode_fb_cmd2 fb = {
		.width = buffer->width,
		.height = buffer->height,
		.pixel_format = buffer->format,
		.pitches = { buffer->pitch },
		.offsets = { buffer->offset },
	};
	struct drm_mode_map_dumb map = {};

	call(kms, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	fb.handles[0] = dumb.handle;
	call(kms, DRM_IOCTL_MODE_ADDFB2, &fb);
	map.handle = dumb.handle;
	call(kms, DRM_IOCTL_MODE_MAP_DUMB, &map);

	buffer->id = fb.fb_id;
	buffer->handle = dumb.handle;
	buffer->size = size;
	buffer->mapping = rig_mmap(kms->file, size, map.offset);
	buffer->bytes = kunit_kzalloc(kms->rig->test, size, GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(kms->rig->test, buffer->bytes);
}

void rig_buffer_upload(struct rig_kms *kms, struct rig_buffer *buffer)
{
	rig_store(kms->rig->test, buffer->mapping, buffer->bytes, buffer->size);
}

/* For a buffer from rig_buffer_from(). */
void rig_buffer_draw(struct rig_kms *kms, struct rig_buffer *buffer, struct rig_picture *picture)
{
	memcpy(buffer->bytes, picture->luma, buffer->size);
	rig_buffer_upload(kms, buffer);
}

/* Returns an R8 buffer that holds the picture. */
struct rig_buffer *rig_buffer_from(struct rig_kms *kms, struct rig_picture *picture)
{
	struct rig_buffer *buffer = kunit_kzalloc(kms->rig->test, sizeof(*buffer), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(kms->rig->test, buffer);
	buffer->format = DRM_FORMAT_R8;
	buffer->width = picture->width;
	buffer->height = picture->height;
	buffer->pitch = picture->width;
	rig_buffer_create(kms, buffer);
	rig_buffer_draw(kms, buffer, picture);
	return buffer;
}

void rig_kms_set(struct rig_kms *kms, u32 object, const char *property, u64 value)
{
	u64 old_value;

	KUNIT_ASSERT_LT(kms->rig->test, kms->changes, RIG_MAX_CHANGES);
	kms->objects[kms->changes] = object;
	kms->properties[kms->changes] = find_property(kms, object, property, &old_value);
	kms->values[kms->changes++] = value;
}

static u32 create_blob(struct rig_kms *kms, void *data, size_t size)
{
	struct drm_mode_create_blob blob = {
		.data = rig_lend(kms->file, data, size),
		.length = size,
	};

	call(kms, DRM_IOCTL_MODE_CREATEPROPBLOB, &blob);
	return blob.blob_id;
}

void rig_kms_set_mode(struct rig_kms *kms)
{
	rig_kms_set(kms, kms->connector, "CRTC_ID", kms->crtc);
	rig_kms_set(kms, kms->crtc, "MODE_ID", create_blob(kms, &kms->mode, sizeof(kms->mode)));
	rig_kms_set(kms, kms->crtc, "ACTIVE", 1);
}

/* Puts @source, or else the whole buffer, at @x and @y. No buffer turns the plane off. */
void rig_kms_set_plane(struct rig_kms *kms, u32 plane, const struct rig_buffer *buffer,
		       const struct drm_mode_rect *source, int x, int y)
{
	struct drm_mode_rect area;

	rig_kms_set(kms, plane, "FB_ID", buffer ? buffer->id : 0);
	rig_kms_set(kms, plane, "CRTC_ID", buffer ? kms->crtc : 0);
	if (!buffer)
		return;

	area = source ? *source : (struct drm_mode_rect){ 0, 0, buffer->width, buffer->height };
	rig_kms_set(kms, plane, "SRC_X", area.x1 << 16);
	rig_kms_set(kms, plane, "SRC_Y", area.y1 << 16);
	rig_kms_set(kms, plane, "SRC_W", (area.x2 - area.x1) << 16);
	rig_kms_set(kms, plane, "SRC_H", (area.y2 - area.y1) << 16);
	rig_kms_set(kms, plane, "CRTC_X", x);
	rig_kms_set(kms, plane, "CRTC_Y", y);
	rig_kms_set(kms, plane, "CRTC_W", area.x2 - area.x1);
	rig_kms_set(kms, plane, "CRTC_H", area.y2 - area.y1);
}

void rig_kms_set_damage(struct rig_kms *kms, u32 plane, struct drm_mode_rect *clips, size_t count)
{
	rig_kms_set(kms, plane, "FB_DAMAGE_CLIPS", create_blob(kms, clips, count * sizeof(*clips)));
}

long rig_kms_try_commit(struct rig_kms *kms, u32 flags)
{
	struct drm_mode_atomic commit = { .flags = flags, .count_objs = kms->changes };
	u32 ones[RIG_MAX_CHANGES];

	/* An object may be listed many times, so each change gets an entry of its own. */
	memset32(ones, 1, ARRAY_SIZE(ones));
	commit.objs_ptr = rig_lend(kms->file, kms->objects, sizeof(kms->objects));
	commit.count_props_ptr = rig_lend(kms->file, ones, sizeof(ones));
	commit.props_ptr = rig_lend(kms->file, kms->properties, sizeof(kms->properties));
	commit.prop_values_ptr = rig_lend(kms->file, kms->values, sizeof(kms->values));
	kms->changes = 0;
	return rig_ioctl(kms->file, DRM_IOCTL_MODE_ATOMIC, &commit);
}

void rig_kms_commit(struct rig_kms *kms, u32 flags)
{
	KUNIT_ASSERT_EQ(kms->rig->test, rig_kms_try_commit(kms, flags), 0);
}

/* Sets the mode, with the picture on the primary plane. */
struct rig_buffer *rig_kms_show(struct rig_kms *kms, struct rig_picture *picture)
{
	struct rig_buffer *buffer = rig_buffer_from(kms, picture);

	rig_kms_set_mode(kms);
	rig_kms_set_plane(kms, kms->primary, buffer, NULL, 0, 0);
	rig_kms_commit(kms, DRM_MODE_ATOMIC_ALLOW_MODESET);
	return buffer;
}

/* No clip means the whole buffer. */
void rig_kms_dirty(struct rig_kms *kms, const struct rig_buffer *buffer,
		   const struct drm_mode_rect *clip)
{
	struct drm_mode_fb_dirty_cmd dirty = { .fb_id = buffer->id };
	struct drm_clip_rect legacy;

	if (clip) {
		legacy = (struct drm_clip_rect){ clip->x1, clip->y1, clip->x2, clip->y2 };
		dirty.clips_ptr = rig_lend(kms->file, &legacy, sizeof(legacy));
		dirty.num_clips = 1;
	}
	call(kms, DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

struct drm_event_vblank rig_kms_wait_event(struct rig_kms *kms)
{
	struct drm_event_vblank event = {};
	ssize_t size = -EAGAIN;
	unsigned int waited;

	for (waited = 0; size == -EAGAIN && waited < USEC_PER_SEC; waited += POLL_US) {
		usleep_range(POLL_US, POLL_US + 1);
		size = rig_read(kms->file, &event, sizeof(event), 0);
	}
	KUNIT_ASSERT_EQ(kms->rig->test, size, (ssize_t)sizeof(event));
	return event;
}
