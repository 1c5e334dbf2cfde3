"""Encoding frames as a GIF or an MP4, one at a time."""

from collections.abc import Iterable
from itertools import combinations
from pathlib import Path

import av
import numpy as np
from PIL import Image

from sumo_coop.simulation.view.film import FRAME_RATE, SIZES
from sumo_coop.simulation.view.painter import COLOURS


def write_movie(path: Path, kind: str, frames: Iterable[Image.Image]) -> None:
    with av.open(str(path), "w", options={"movflags": "faststart"} if kind == ".mp4" else {}) as container:
        if kind == ".gif":
            stream, pictures = container.add_stream("gif", FRAME_RATE, pix_fmt="pal8"), _indexed(frames)
        else:  # the kind of MP4 that slides and browsers play
            stream = container.add_stream("h264", FRAME_RATE, {"crf": "20", "preset": "veryfast"}, pix_fmt="yuv420p")
            pictures = (av.VideoFrame.from_ndarray(np.asarray(frame), format="rgb24") for frame in frames)
        stream.codec_context.width, stream.codec_context.height = SIZES[kind]
        for picture in pictures:
            container.mux(stream.encode(picture))
        container.mux(stream.encode())


def _indexed(frames: Iterable[Image.Image]) -> Iterable[av.VideoFrame]:
    """One palette for all frames, of the painter's colours and blends for their edges, so that nothing flickers."""
    colours = np.array(COLOURS)
    blends = [one + (other - one) * part // 3 for one, other in combinations(colours, 2) for part in (1, 2)]
    entries = np.array([*colours, *blends], np.uint8)
    palette = Image.new("P", (1, 1))
    palette.putpalette(entries.tobytes())
    argb = np.zeros((256, 4), np.uint8)  # the unused entries are transparent, for what stays as it was
    argb[: len(entries), 0], argb[: len(entries), 1:] = 255, entries
    for frame in frames:
        indices = np.asarray(frame.quantize(palette=palette, dither=Image.Dither.NONE))
        yield av.VideoFrame.from_ndarray((indices, argb), format="pal8")
