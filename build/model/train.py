"""Usage: train.py SAMPLE_FOLDER BATCHES RESULT. Trains the network from nothing."""

import json
import random
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional

from lines import COLUMNS_PER_BATCH, Batch, Group, Line, group, read_lines, to_batch
from network import Network

HIGHEST_RATE = 0.004
WEIGHT_DECAY = 0.03
WARM_UP = 100
REPORT_EVERY = 1000


def line_loss(scores: Tensor, batch: Batch) -> Tensor:
    scores = scores.log_softmax(2).gather(2, batch.used[:, None].expand_as(batch.places))
    # CTC's own gradient holds only for scores that are probabilities. It does tell where each sign is read.
    placed = (scores.detach() + batch.places).log_softmax(2).requires_grad_()
    readings = [scores.shape[1]] * len(scores)
    losses = functional.ctc_loss(placed.transpose(0, 1), batch.codes, readings, batch.lengths, 0, "none", True)
    losses.sum().backward()
    wanted = (placed.detach().exp() - placed.grad).clamp_(min=0) * (losses > 0)[:, None, None]
    return -(wanted * scores).sum()


def report(network: Network, lines: list[Line]) -> str:
    network.eval()
    right = total = wide_right = wide_total = 0
    space = chr(network.signs.index(" ") + 1)
    for some in group(lines, vary=0):
        batch = to_batch(some, vary=0)
        with torch.no_grad(), torch.autocast("cpu"):
            scores, wide = network(batch.sheets, batch.wide_places)
        wide_right += int((wide.argmax(1) == batch.characters).sum())
        wide_total += int((batch.characters >= 0).sum())
        for (line, _), codes in zip(some[1], scores.argmax(2)):
            read = "".join(chr(code) for code in codes.unique_consecutive().tolist() if code).split(space)
            words = "".join(map(chr, line.codes)).split(space)
            right += sum(word in read for word in words)
            total += len(words)
    network.train()
    return f"{right / total:.2%} of held-out words, {wide_right / wide_total:.2%} of kana and Chinese characters"


def endless(lines: list[Line]) -> Iterator[Group]:
    while True:
        yield from group(lines, vary=1)


def as_matrix(weights: Tensor) -> Tensor:
    return weights.permute(0, 2, 3, 1).view(len(weights), -1)


def main(samples: Path, batches: int, result: Path) -> None:
    random.seed(1)
    torch.manual_seed(1)
    torch.set_flush_denormal(True)
    # The batches are too small to gain from a second thread.
    torch.set_num_threads(1)
    alphabet = json.loads((samples / "alphabet.json").read_text())
    network = Network(alphabet["signs"], alphabet["characters"]).to(memory_format=torch.channels_last)
    lines = read_lines(samples, **alphabet)
    held_out, lines = lines[::100], [line for at, line in enumerate(lines) if at % 100]
    # Muon learns the inner layers in far fewer batches than Adam does. It takes matrices, so it is given views.
    inner = [layer.conv.weight for layer in (*network.shapes[1:], *network.line[:-1], *network.wide[:-1])]
    matrices = [as_matrix(weights.detach()) for weights in inner]
    others = [each for each in network.parameters() if all(each is not weights for weights in inner)]
    optimisers = [
        torch.optim.Muon(matrices, weight_decay=WEIGHT_DECAY, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(others, betas=(0.9, 0.99), weight_decay=WEIGHT_DECAY / 3, fused=True)]
    start = time.monotonic()
    for done, some in zip(range(1, batches + 1), endless(lines)):
        batch = to_batch(some, vary=1)
        network.zero_grad()
        with torch.autocast("cpu"):
            scores, wide = network(batch.sheets, batch.wide_places)
        wide_loss = functional.cross_entropy(wide.float(), batch.characters, reduction="sum")
        ((line_loss(scores.float(), batch) + wide_loss) / COLUMNS_PER_BATCH).backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 0.1)
        for matrix, weights in zip(matrices, inner):
            matrix.grad = as_matrix(weights.grad)
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = HIGHEST_RATE * min(done / WARM_UP, 1, 1.25 * (1 - done / batches))
            optimiser.step()
        if done % REPORT_EVERY == 0 or done == batches:
            print(f"{done} batches, {time.monotonic() - start:.0f} s: {report(network, held_out)}", flush=True)
            result.write_bytes(network.exported())


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3]))
