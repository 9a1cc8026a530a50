// SPDX-License-Identifier: GPL-2.0-only

#include "digits.h"
#include "glass.h"
#include "icons.h"

struct muxlcd_glass {
	struct muxlcd_digits digits;
	struct muxlcd_icons icons;
	struct muxlcd_map map;		/* until the icons have been read */
};

static struct muxlcd_glass *to_glass(struct muxlcd_painter *painter)
{
	return container_of(painter, struct muxlcd_glass, digits.painter);
}

static bool muxlcd_glass_paint(struct muxlcd_painter *painter, struct muxlcd_state *state,
			       bool blanked)
{
	struct muxlcd_glass *glass = to_glass(painter);

	if (!blanked)
		muxlcd_digits_draw(&glass->digits, &state->frame);

	return muxlcd_icons_draw(&glass->icons, state);
}

int muxlcd_glass_init(struct muxlcd *lcd, const struct muxlcd_chip *chip)
{
	struct muxlcd_glass *glass = devm_kzalloc(lcd->dev, sizeof(*glass), GFP_KERNEL);

	if (!glass || muxlcd_map_init(&glass->map, lcd->dev, chip->width, chip->height))
		return -ENOMEM;

	lcd->wanted.painter = &glass->digits.painter;
	lcd->wanted.painter->paint = muxlcd_glass_paint;

	return muxlcd_digits_init(&glass->digits, lcd, &glass->map);
}

int muxlcd_glass_add_icons(struct muxlcd *lcd, const struct muxlcd_chip *chip)
{
	struct muxlcd_glass *glass = to_glass(lcd->wanted.painter);
	int ret;

	glass->icons.lcd = lcd;
	glass->icons.map = &glass->map;
	glass->icons.annunciators = chip->annunciators;
	ret = muxlcd_icons_register(&glass->icons);
	muxlcd_map_free(&glass->map);

	return ret;
}
