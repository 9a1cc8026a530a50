/* SPDX-License-Identifier: GPL-2.0-only */
/* An atomic KMS client. */
#ifndef RIG_KMS_H
#define RIG_KMS_H

#include <uapi/drm/drm.h>
#include <uapi/drm/drm_fourcc.h>

#include "rig.h"

#define RIG_MAX_CHANGES 32

struct rig_kms {
	struct rig *rig;
	struct rig_file *file;
	u32 connector, crtc, primary, overlay;
	struct drm_mode_modeinfo mode;
	u32 width_mm, height_mm;
	/* The next commit */
	u32 objects[RIG_MAX_CHANGES], properties[RIG_MAX_CHANGES];
	u64 values[RIG_MAX_CHANGES];
	unsigned int changes;
};

/* The caller fills in the first line. It draws in @bytes, then calls rig_buffer_upload(). */
struct rig_buffer {
	u32 format, width, height, pitch, offset;
	u32 id, handle;
	size_t size;
	u8 *bytes;
	u8 __user *mapping;
};

struct rig_kms *rig_kms_open(struct rig *rig);
bool rig_kms_has_format(struct rig_kms *kms, u32 plane, u32 format);

void rig_buffer_create(struct rig_kms *kms, struct rig_buffer *buffer);
void rig_buffer_upload(struct rig_kms *kms, struct rig_buffer *buffer);
void rig_buffer_draw(struct rig_kms *kms, struct rig_buffer *buffer, struct rig_picture *picture);
struct rig_buffer *rig_buffer_from(struct rig_kms *kms, struct rig_picture *picture);

/* These add to the next commit. */
void rig_kms_set(struct rig_kms *kms, u32 object, const char *property, u64 value);
void rig_kms_set_mode(struct rig_kms *kms);
void rig_kms_set_plane(struct rig_kms *kms, u32 plane, const struct rig_buffer *buffer,
		       const struct drm_mode_rect *source, int x, int y);
void rig_kms_set_damage(struct rig_kms *kms, u32 plane, struct drm_mode_rect *clips, size_t count);

long rig_kms_try_commit(struct rig_kms *kms, u32 flags);
void rig_kms_commit(struct rig_kms *kms, u32 flags);
struct rig_buffer *rig_kms_show(struct rig_kms *kms, struct rig_picture *picture);
void rig_kms_dirty(struct rig_kms *kms, const struct rig_buffer *buffer,
		   const struct drm_mode_rect *clip);
struct drm_event_vblank rig_kms_wait_event(struct rig_kms *kms);

#endif
