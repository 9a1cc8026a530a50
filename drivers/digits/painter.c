// SPDX-License-Identifier: GPL-2.0-only

#include "digits.h"
#include "icons.h"
#include "painter.h"

struct muxlcd_painted {
	struct muxlcd_digits digits;
	struct muxlcd_icons icons;
	struct muxlcd_map map;		/* freed once the icons have been read */
};

static struct muxlcd_painted *to_painted(struct muxlcd_painter *painter)
{
	return container_of(painter, struct muxlcd_painted, digits.painter);
}

static bool muxlcd_paint(struct muxlcd_painter *painter, struct muxlcd_state *state, bool blanked)
{
	struct muxlcd_painted *painted = to_painted(painter);

	if (!blanked)
		muxlcd_digits_draw(&painted->digits, &state->frame);

	return muxlcd_icons_draw(&painted->icons, state);
}

int muxlcd_painter_init(struct muxlcd *lcd, const struct muxlcd_chip *chip)
{
	struct muxlcd_painted *painted = devm_kzalloc(lcd->dev, sizeof(*painted), GFP_KERNEL);

	if (!painted || muxlcd_map_init(&painted->map, lcd->dev, chip->width, chip->height))
		return -ENOMEM;

	lcd->wanted.painter = &painted->digits.painter;
	lcd->wanted.painter->paint = muxlcd_paint;

	return muxlcd_digits_init(&painted->digits, lcd, &painted->map);
}

int muxlcd_painter_add_icons(struct muxlcd *lcd, const struct muxlcd_chip *chip)
{
	struct muxlcd_painted *painted = to_painted(lcd->wanted.painter);
	int ret;

	painted->icons.lcd = lcd;
	painted->icons.map = &painted->map;
	painted->icons.annunciators = chip->annunciators;
	ret = muxlcd_icons_register(&painted->icons);
	muxlcd_map_free(&painted->map);

	return ret;
}
