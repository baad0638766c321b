"""What a plan holds, in forms that are short to compare."""

import io

from PIL import Image


def answers(plan):
    """Each question's answers, with a star before the right ones."""
    return [
        [
            f"*{text}" if at in line.thing.right else text
            for at, text in enumerate(line.thing.options)
        ]
        for line in plan.lines
    ]


def names(plan):
    return [(line.thing.first_name, line.thing.last_name) for line in plan.lines]


def remarked(plan):
    return sorted({number for number, _remark in plan.remarks})


def remarks_on(plan, row):
    return " ".join(remark for number, remark in plan.remarks if number == row)


def png(colour, size=(8, 8)):
    file = io.BytesIO()
    Image.new("RGB", size, colour).save(file, "PNG")
    return file.getvalue()


def colour_of(photo):
    """The bottom left pixel, with each of red, green and blue as on or off."""
    image = Image.open(io.BytesIO(photo.content))
    return tuple(int(value > 127) for value in image.getpixel((0, image.height - 1)))
