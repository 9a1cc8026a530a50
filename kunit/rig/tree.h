/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RIG_TREE_H
#define RIG_TREE_H

int rig_tree_apply(const char *source, int *overlay_id);

#endif
