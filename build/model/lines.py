"""The training lines, a little different each time that they are drawn."""

import json
import math
import random
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from network import COLUMNS_PER_STEP, HEIGHT, READINGS_PER_STEP

COLUMNS_PER_BATCH = 14_000
COLUMNS_PER_READING = COLUMNS_PER_STEP // READINGS_PER_STEP
BASELINE = 20
# Batches have few shapes, since each new one is prepared for anew.
WIDTHS = (32, 48, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 432, 480, 544, 608, 704, 832, 1024)
WIDE_SIGNS_AT_A_TIME = 32
# A sign is to be read at its middle, so that its place is known, and may be for this many columns around it.
SLACK = 3.1
ELSEWHERE = -6.0


@dataclass
class Line:
    text: str
    sheet: np.ndarray
    # For each sign: its output in the first part, that in the second or -1, its middle, and its slack.
    codes: np.ndarray
    characters: np.ndarray
    middles: np.ndarray
    slacks: np.ndarray


@dataclass
class Batch:
    sheets: Tensor
    # The outputs of the signs on each sheet, after that for no sign. CTC is quicker on these few.
    used: Tensor
    # The texts in a row, as places in `used`.
    codes: Tensor
    lengths: list[int]
    # By sheet, reading and used sign: 0 where that sign may be read, and a penalty elsewhere.
    places: Tensor
    # The sheet and the step of kana and Chinese characters, and which they are.
    wide_places: Tensor
    characters: Tensor


Group = tuple[int, list[tuple[Line, float]]]


def read_lines(folder: Path, signs: str, characters: str, wide: str, vague: str) -> list[Line]:
    code_of = {sign: code + 1 for code, sign in enumerate(signs)}
    character_of = {sign: code for code, sign in enumerate(characters)}
    lines = []
    for index in sorted(folder.glob("*.jsonl")):
        sheets, at = 255 - np.fromfile(index.with_suffix(".bin"), np.uint8), 0
        for row in index.read_text().splitlines():
            entry = json.loads(row)
            text, end = entry["text"], at + HEIGHT * entry["width"]
            lines.append(Line(
                text, sheets[at:end].reshape(HEIGHT, -1),
                np.array([code_of.get(sign, code_of[wide]) for sign in text], np.int64),
                np.array([character_of.get(sign, -1) for sign in text], np.int64),
                np.array(entry["middles"], np.float32),
                np.array([2 * SLACK if sign in vague else SLACK for sign in text], np.float32)))
            at = end
    return lines


def group(lines: list[Line], vary: float) -> list[Group]:
    """Each line is stretched a little, and goes with others of about its new width."""
    by_width: dict[int, list[tuple[Line, float]]] = {width: [] for width in WIDTHS}
    for line in random.sample(lines, len(lines)):
        stretch = math.exp(random.gauss(0, 0.07 * vary))
        width = next((width for width in WIDTHS if width >= line.sheet.shape[1] * stretch), None)
        if width:
            by_width[width].append((line, stretch))
    groups = [
        (width, some[at:at + COLUMNS_PER_BATCH // width])
        for width, some in by_width.items() for at in range(0, len(some), COLUMNS_PER_BATCH // width)]
    random.shuffle(groups)
    return groups


def _varied(ink: Tensor, stretches: Tensor, shifts: Tensor, width: int, vary: float) -> Tensor:
    strength = vary * torch.tensor([random.choice([0.3, 1.0, 1.0]) for _ in ink])[:, None, None]

    def around(spread: float) -> Tensor:
        return torch.randn_like(strength) * spread * strength

    rows, columns = torch.arange(HEIGHT)[:, None] + 0.5, torch.arange(width)[None] + 0.5
    y = (rows - BASELINE) * around(0.06).exp() + BASELINE + around(0.6)
    x = (columns - shifts[:, None, None]) / stretches[:, None, None] + (rows - HEIGHT / 2) * around(0.025)
    grid = torch.stack([2 * x / ink.shape[2] - 1, (2 * y / HEIGHT - 1).expand_as(x)], 3)
    ink = functional.grid_sample(ink[:, None], grid, align_corners=False)[:, 0]
    # Lighter or heavier type.
    weight = around(0.4).exp()
    return ink * weight / (1 + ink * (weight - 1)) * (1 - around(0.08).abs())


def to_batch(some: Group, vary: float) -> Batch:
    width, members = some
    ink = np.zeros((len(members), HEIGHT, max(line.sheet.shape[1] for line, _ in members)), np.uint8)
    alphabets = [np.unique(line.codes, return_inverse=True) for line, _ in members]
    used = np.zeros((len(members), 1 + max(len(signs) for signs, _ in alphabets)), np.int64)
    places = np.full((len(members), width // COLUMNS_PER_READING, used.shape[1]), ELSEWHERE, np.float32)
    places[:, :, 0] = 0
    shifts, wide = [], []
    for at, ((line, stretch), (signs, codes)) in enumerate(zip(members, alphabets)):
        used[at, 1:1 + len(signs)] = signs
        ink[at, :, :line.sheet.shape[1]] = line.sheet
        shifts.append(random.uniform(-1, min(3, width - line.sheet.shape[1] * stretch)) * vary)
        middles = line.middles * stretch + shifts[-1]
        readings = (np.arange(places.shape[1]) + 0.5) * COLUMNS_PER_READING
        near, sign = np.nonzero(np.abs(readings[:, None] - middles) <= line.slacks)
        places[at, near, 1 + codes[sign]] = 0
        # Left to itself, CTC uses only one of a step's readings, and then loses or doubles signs between two steps.
        places[at, (middles // COLUMNS_PER_READING).astype(int).clip(0, len(readings) - 1), 0] = ELSEWHERE
        for middle, character in zip(middles[line.characters >= 0], line.characters[line.characters >= 0]):
            wide.append((at, int((middle + random.uniform(-2, 2) * vary) / COLUMNS_PER_STEP), character))
    # The filling is left out of the loss, and repeats real places so that it does not upset the normalisation.
    filling = [(*random.choice(wide or [(0, 0)])[:2], -100) for _ in range(-max(1, len(wide)) % WIDE_SIGNS_AT_A_TIME)]
    table = torch.tensor((wide or [(0, 0, -100)]) + filling)
    stretches = torch.tensor([stretch for _, stretch in members])
    return Batch(
        _varied(torch.from_numpy(ink) / 255, stretches, torch.tensor(shifts), width, vary),
        torch.from_numpy(used), torch.from_numpy(1 + np.concatenate([codes for _, codes in alphabets])),
        [len(line.codes) for line, _ in members], torch.from_numpy(places), table[:, :2], table[:, 2])
