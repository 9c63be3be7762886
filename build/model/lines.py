"""The training lines, a little different each time that they are drawn."""

import json
import random
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from network import COLUMNS_PER_STEP, HEIGHT

STEPS_PER_BATCH = 2200
BASELINE = 26
WIDEST = 2400
# A sign is to be read from this many steps before its ink to as many after, so that its place is known.
SLACK = 2


@dataclass
class Line:
    text: str
    spans: list[list[int]]
    sheet: np.ndarray


@dataclass
class Batch:
    sheets: Tensor
    texts: list[str]
    # By step, sheet and sign: 0 where that sign may be read, and a penalty elsewhere.
    places: Tensor


def read_lines(folder: Path) -> list[Line]:
    sheets, lines, at = np.memmap(folder / "sheets.bin", np.uint8, "r"), [], 0
    for row in (folder / "lines.jsonl").read_text().splitlines():
        entry = json.loads(row)
        end = at + HEIGHT * entry["width"]
        lines.append(Line(entry["text"], entry["spans"], sheets[at:end].reshape(HEIGHT, -1)))
        at = end
    return [line for line in lines if line.sheet.shape[1] <= WIDEST]


def group(lines: list[Line]) -> list[list[Line]]:
    """Lines of about one width go together."""
    groups: list[list[Line]] = [[]]
    for line in sorted(lines, key=lambda line: line.sheet.shape[1] * random.uniform(0.97, 1.03)):
        steps = len(groups[-1]) * (line.sheet.shape[1] / COLUMNS_PER_STEP + 15)
        if steps > STEPS_PER_BATCH:
            groups.append([])
        groups[-1].append(line)
    random.shuffle(groups)
    return groups


def _as_tesseract_sees(sheet: np.ndarray) -> np.ndarray:
    """It takes black and white from the dips and peaks of the middle row."""
    row = sheet[HEIGHT // 2].astype(np.int16)
    before, here, after = row[:-2], row[1:-1], row[2:]
    dips = here[((here < before) & (here <= after)) | ((here <= before) & (here < after))]
    peaks = here[((here > before) & (here >= after)) | ((here >= before) & (here > after))]
    black = np.sort(dips)[len(dips) // 4] if len(dips) else 0
    white = np.sort(peaks)[3 * len(peaks) // 4] + 1 if len(peaks) else 256
    return np.clip((sheet - black) / max((white - black) / 2, 1) - 1, -1, 1)


def _varied(line: Line, width: int, vary: float) -> tuple[np.ndarray, float]:
    def around(spread: float) -> float:
        return random.gauss(0, spread * vary)

    ink = 1 - torch.from_numpy(line.sheet.astype(np.float32))[None, None] / 255
    own = ink.shape[3]
    stretch = min(width / own, max(0.85, width / own - abs(around(0.06)) * min(1, 200 / own)))
    rows, columns = torch.arange(HEIGHT)[:, None] + 0.5, torch.arange(width)[None] + 0.5
    y = (rows - BASELINE) * np.exp(around(0.06)) + BASELINE + around(0.6)
    x = columns / stretch + (rows - HEIGHT / 2) * around(0.02)
    grid = torch.stack([2 * x / own - 1, (2 * y / HEIGHT - 1).expand_as(x)], 2)[None].float()
    ink = functional.grid_sample(ink, grid, align_corners=False)[0, 0].clamp(0, 1) ** np.exp(around(0.22))
    return _as_tesseract_sees(np.rint(255 - 255 * ink.numpy())), stretch


def to_batch(lines: list[Line], signs: str, vary: float) -> Batch:
    widest = max(line.sheet.shape[1] for line in lines)
    steps = round(widest * np.exp(random.gauss(0.02, 0.07) * vary) / COLUMNS_PER_STEP)
    places = np.full((steps, len(lines), len(signs) + 1), -6.0, np.float32)
    places[:, :, -1] = 0
    sheets = []
    for at, line in enumerate(lines):
        sheet, stretch = _varied(line, steps * COLUMNS_PER_STEP, vary)
        sheets.append(sheet)
        for sign, span in zip(line.text, line.spans):
            first, last = sorted(int(x * stretch / COLUMNS_PER_STEP) for x in span)
            places[max(0, first - SLACK + 1):last + SLACK + 1, at, signs.index(sign)] = 0
    return Batch(torch.from_numpy(np.stack(sheets)).float(), [line.text for line in lines], torch.from_numpy(places))
