"""Usage: train.py START_MODEL SAMPLE_FOLDER BATCHES RESULT. Trains a Tesseract model further, on screen type."""

import random
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

import traineddata
from lines import Batch, Line, group, read_lines, to_batch
from network import Network

HIGHEST_RATE = 0.003
WARM_UP = 100
REPORT_EVERY = 500
# A new sign starts out as a rarer form of one that looks like it.
LOOK_ALIKES = dict(zip("`^èêàáãâçíóúñäöüßÄÖÜÉ", "'*ééaaaaciounaouBAOUE"))


def start_from(matrices: list[np.ndarray], known: str, signs: str) -> Network:
    outputs = matrices[-1]
    rows = [outputs[known.index(sign if sign in known else LOOK_ALIKES.get(sign, "®"))].copy() for sign in signs]
    for sign, row in zip(signs, rows):
        row[-1] -= 0 if sign in known else 1
    return Network([*matrices[:-1], np.stack([*rows, outputs[-1]])])


def loss_of(scores: Tensor, batch: Batch, signs: str) -> Tensor:
    # CTC's own gradient holds only for scores that are probabilities. It does tell where each sign is read.
    placed = (scores.detach() + batch.places).log_softmax(2).requires_grad_()
    codes = torch.tensor([signs.index(sign) for text in batch.texts for sign in text], dtype=torch.long)
    lengths = [len(text) for text in batch.texts]
    steps = [len(scores)] * len(lengths)
    losses = functional.ctc_loss(placed, codes, steps, lengths, len(signs), "none", zero_infinity=True)
    losses.sum().backward()
    wanted = (placed.detach().exp() - placed.grad).clamp(min=0) * (losses > 0)[None, :, None]
    return -(wanted * scores).sum() / 500


def words_right(network: Network, lines: list[Line], signs: str) -> float:
    right = total = 0
    for some in group(lines):
        with torch.no_grad():
            best = network(to_batch(some, signs, vary=0).sheets).argmax(2).T
        for line, codes in zip(some, best):
            read = "".join(signs[code] for code in codes.unique_consecutive().tolist() if code < len(signs)).split()
            right += sum(word in read for word in line.text.split())
            total += len(line.text.split())
    return right / total


def endless(lines: list[Line]) -> Iterator[list[Line]]:
    while True:
        yield from group(lines)


def main(start: Path, samples: Path, batches: int, result: Path) -> None:
    random.seed(1)
    torch.set_flush_denormal(True)
    parts = traineddata.read_parts(start.read_bytes())
    file = traineddata.NetworkFile(parts[traineddata.LSTM])
    lines = read_lines(samples)
    signs = "".join(sorted({sign for line in lines for sign in line.text}))
    known = traineddata.signs_of(parts[traineddata.UNICHARSET])
    network = start_from([matrix.values for matrix in file.matrices], known, signs)
    held_out, lines = lines[::100], [line for at, line in enumerate(lines) if at % 100]
    optimiser = torch.optim.AdamW(network.parameters(), betas=(0.9, 0.99), weight_decay=0.01)
    for done, some in zip(range(batches + 1), endless(lines)):
        if done % REPORT_EVERY == 0 or done == batches:
            print(f"{done} batches: {words_right(network, held_out, signs):.2%} of held-out words", flush=True)
            result.write_bytes(traineddata.join_parts({
                traineddata.LSTM: file.with_weights(network.matrices()),
                **traineddata.alphabet_parts(signs, parts[traineddata.UNICHARSET]),
                traineddata.VERSION: b"Blitsnip screen English, from tessdata_fast eng",
            }))
        left = 1 - done / batches
        optimiser.param_groups[0]["lr"] = HIGHEST_RATE * min((done + 1) / WARM_UP, 1, 1.5 * left)
        batch = to_batch(some, signs, vary=random.choice([0.3, 1, 1]))
        optimiser.zero_grad()
        loss_of(network(batch.sheets), batch, signs).backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        optimiser.step()


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]), Path(sys.argv[4]))
