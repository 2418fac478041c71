"""A repository of network automation: a few routers among programs, documents and other data."""

import json
import random
from pathlib import Path

import configs

WORDS = (
    "device interface address name route peer value result output parse check the of a to is for "
    "vlan port state config session timeout index count"
).split()


def sentence(rng: random.Random) -> str:
    return " ".join(rng.choices(WORDS, k=rng.randint(4, 12)))


def program(rng: random.Random) -> str:
    first, second = rng.sample(WORDS, 2)
    return (
        f'def {first}_{second}(self, {second}):\n    """{sentence(rng)}"""\n'
        f'    return self.{first}.get("10.0.{rng.randrange(256)}.1", {rng.randrange(9999)})\n\n'
    )


def command_output(rng: random.Random) -> str:
    return f"Gi0/{rng.randrange(48):<8} 10.0.{rng.randrange(256)}.1    up    {rng.choice(WORDS)}\n"


def settings(rng: random.Random) -> dict[str, object]:
    return {word: rng.choice([rng.randrange(4096), sentence(rng)]) for word in rng.sample(WORDS, 5)}


def yaml_item(rng: random.Random) -> str:
    return "- " + "  ".join(f"{key}: {value}\n" for key, value in settings(rng).items())


def content(suffix: str, rng: random.Random) -> str:
    pieces = range(rng.randint(5, 90))
    if suffix == "json":
        return json.dumps([settings(rng) for _ in pieces], indent=2)
    piece = {
        "py": program,
        "md": lambda rng: sentence(rng) + ".\n\n",
        "html": lambda rng: f"<p>{sentence(rng)}</p>\n",
        "txt": command_output,
        "yml": yaml_item,
    }[suffix]
    return "".join(piece(rng) for _ in pieces)


def write_repository(folder: Path, names: list[str], nets: list[str], count: int) -> None:
    rng = random.Random(1706)
    folder.mkdir()
    configs.write_configurations(folder / "configs", "IOS", names, nets, 200)
    shares = {"py": 45, "md": 8, "html": 7, "txt": 15, "yml": 15, "json": 10}
    for number in range(count - len(names)):
        [suffix] = rng.choices(list(shares), list(shares.values()))
        path = folder / f"part{number // 50}" / f"file{number}.{suffix}"
        path.parent.mkdir(exist_ok=True)
        path.write_text(content(suffix, rng))
