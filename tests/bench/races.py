"""The rows of the benchmark: what is timed, its right output, its peers and its targets."""

import contextlib
import functools
import json
import re
import shutil
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import configs
import inputs
import repository
import servers
from inputs import lines
from jobs import Job

PERL = r'chomp; tr/.//d; print join(".", split(//, reverse $_)), ".NSAP.INT.\n"'
CHANGES = 100


class Files:
    """The inputs at one size. Each is made when a row first needs it."""

    def __init__(self, size: int, stack: contextlib.ExitStack):
        self.size = size
        self._stack = stack

    def path(self, name: str) -> Path:
        return Path(f"{self.size}.{name}").resolve()

    def write(self, name: str, text: Callable[[], str]) -> str:
        if not self.path(name).exists():
            self.path(name).write_text(text())
        return str(self.path(name))

    @functools.cached_property
    def hosts(self) -> inputs.Hosts:
        return inputs.make_hosts(self.size)

    @functools.cached_property
    def table(self) -> str:
        return inputs.table(self.hosts)

    @functools.cached_property
    def reverse_names(self) -> list[str]:
        return inputs.reverse_names(self.hosts)

    @functools.cached_property
    def pointers(self) -> str:
        return inputs.pointers(self.hosts)

    @functools.cached_property
    def server(self) -> str:
        zone = self.write("served", lambda: inputs.zone(self.hosts.first(self.size // 10)))
        return self._stack.enter_context(servers.serve("nsd", {"bench.example": zone}))

    def dotted(self) -> str:
        return self.write("dotted", lambda: lines(self.hosts.dotted))

    def rows(self) -> str:
        return self.write("rows", lambda: self.table)

    def sheet(self) -> str:
        return self.write("sheet", lambda: inputs.spreadsheet(self.hosts))

    def plain_zone(self) -> str:
        return self.write("plain", lambda: inputs.zone(self.hosts))

    def full_zone(self) -> str:
        return self.write("full", lambda: inputs.full_zone(self.hosts))

    def reverse_zone(self) -> str:
        return self.write("reverse", lambda: inputs.REVERSE_HEAD + self.pointers)

    def database(self) -> tuple[inputs.Hosts, str]:
        routers = inputs.make_routers(2000)
        return routers, self.write("database", lambda: inputs.database(routers, 2 * self.size))

    def configurations(self, shape: str, count: int, length: int) -> tuple[inputs.Hosts, Path]:
        routers = inputs.make_routers(count)
        folder = self.path(f"{shape.replace(' ', '-')}.{length}")
        configs.write_configurations(folder, shape, routers.names, routers.dotted, length)
        return routers, folder


@dataclass
class Peer:
    label: str
    job: Job
    target: float | None = None  # the most that our time may be, as a multiple of the peer's
    is_slow: bool = False  # Then both sides are timed on a tenth of the input.


@dataclass
class Race:
    count: int  # for the title
    ours: Job
    peers: list[Peer] = field(default_factory=list)
    most_mebibytes: int = 0
    repeat: int = 1  # multiplies the runs of a short job


@dataclass
class Row:
    group: str
    title: str
    make: Callable[[Files], Race]


RACES: list[Row] = []


def row(group: str, title: str):
    return lambda make: RACES.append(Row(group, title, make))


def tr(path: str, label: str = "`tr -d .`") -> Peer:
    job = Job(["tr", "-d", "."], lambda out: out == Path(path).read_text().replace(".", ""), path)
    return Peer(label, job)


def simdzone(path: str, records: int) -> Peer:
    job = Job(["zone-bench", "parse", path], lambda out: f"Parsed {records + 2} records" in out)
    return Peer("simdzone", job)


@row("filters", "`nsap2ptr`, one operand")
def _(files: Files) -> Race:
    host = inputs.make_hosts(1)
    ours = Job(["nsap2ptr", host.dotted[0]], lines(inputs.reverse_names(host)))
    return Race(1, ours, [Peer("`/bin/true`", Job(["/bin/true"], ""))], repeat=200)


@row("filters", "`nsap2ptr`, {} addresses")
def _(files: Files) -> Race:
    path, wanted = files.dotted(), lines(files.reverse_names)
    perl = Peer("a Perl one-liner", Job(["perl", "-ne", PERL], wanted, path), is_slow=True)
    return Race(files.size, Job(["nsap2ptr"], wanted, path), [tr(path), perl])


@row("filters", "`ptr2nsap`, {} names")
def _(files: Files) -> Race:
    path = files.write("names", lambda: lines(files.reverse_names))
    return Race(files.size, Job(["ptr2nsap"], lines(files.hosts.dotted), path), [tr(path)])


@row("filters", "`nsapfmt`, {} lines of bare hex")
def _(files: Files) -> Race:
    path = files.write("bare", lambda: lines(files.hosts.bare))
    peer = tr(files.dotted(), "`tr -d .` on our output")
    return Race(files.size, Job(["nsapfmt"], lines(files.hosts.dotted), path), [peer])


@row("filters", "`nsap2ptr`, {} rows of address and name")
def _(files: Files) -> Race:
    wanted = lines([f"{a}\t{name}" for a, name in zip(files.reverse_names, files.hosts.names)])
    return Race(files.size, Job(["nsap2ptr"], wanted, files.rows()), [tr(files.rows())])


@row("filters", "`nsap2ptr --rr`, {} rows of address and name")
def _(files: Files) -> Race:
    pairs = zip(files.reverse_names, files.hosts.names)
    wanted = lines([f"{owner}\tIN\tPTR\t{name}." for owner, name in pairs])
    ours = Job(["nsap2ptr", "--rr"], wanted, files.rows())
    return Race(files.size, ours, [tr(files.rows())])


@row("filters", "`nsapfmt`, a CSV of {} rows")
def _(files: Files) -> Race:
    path = files.sheet()
    return Race(files.size, Job(["nsapfmt"], Path(path).read_text(), path), [tr(path)])


@row("filters", "`nsapfmt --json`, {} addresses")
def _(files: Files) -> Race:
    hosts = files.hosts.first(files.size // 5)
    wanted = list(zip(hosts.dotted, hosts.bare, files.reverse_names))

    def is_right(out: str) -> bool:
        """Also saves our output, which is the input of jq."""
        files.write("objects", lambda: out)
        objects = map(json.loads, out.splitlines())
        return [(o["address"], o["hex"], o["reverse"]) for o in objects] == wanted

    ours = Job(["nsapfmt", "--json"], is_right, files.write("some", lambda: lines(hosts.dotted)))
    objects = files.path("objects")
    jq = Job(["jq", "-c", "."], lambda out: out == objects.read_text(), str(objects))
    return Race(len(wanted), ours, [Peer("`jq -c .` on our output", jq, 0.25, is_slow=True)])


@row("filters", "`nsapfmt --extract`, {} lines of `show isis database detail`")
def _(files: Files) -> Race:
    routers, path = files.database()
    ours = Job(["nsapfmt", "--extract"], lines(routers.dotted[:1]), path)
    return Race(2 * files.size, ours, [tr(path)])


@row("filters", "`nsaplookup --annotate --hosts`, {} lines of `show isis database detail`")
def _(files: Files) -> Race:
    routers, path = files.database()
    hosts = files.write("routers", lambda: inputs.table(routers))
    wanted = inputs.database(routers, 2 * files.size, named=True)
    ours = Job(["nsaplookup", "--annotate", "--hosts", hosts], wanted, path)
    return Race(2 * files.size, ours, [tr(path)])


@row("zones", "`nsapzone hosts`, a CSV of {} rows")
def _(files: Files) -> Race:
    ours = Job(["nsapzone", "hosts", files.sheet()], files.table)
    return Race(files.size, ours, [tr(files.sheet())])


def configurations(shape: str, files: Files) -> Race:
    routers, folder = files.configurations(shape, max(2, files.size // 2000), 1250)
    # GNU grep stops at a file's first match when it writes to /dev/null.
    command = f"cd {folder} && grep -hE '{configs.SHAPES[shape].keywords}' * | cat"
    grep = Job(["sh", "-c", command], lambda out: all(name in out for name in routers.names))
    ours = Job(["nsapzone", "hosts", str(folder)], inputs.table(routers))
    return Race(len(routers.names), ours, [Peer("`grep -E`, piped", grep, 12)])


for each in configs.SHAPES:
    title = f"`nsapzone hosts`, {{}} {each} configurations of 1,250 lines"
    RACES.append(Row("configurations", title, functools.partial(configurations, each)))


@row("configurations", "`nsapzone hosts`, a repository of {} files")
def _(files: Files) -> Race:
    count = files.size // 100
    routers, folder = inputs.make_routers(max(2, count // 100)), files.path("repository")
    repository.write_repository(folder, routers.names, routers.dotted, count)
    command = f"grep -rhE '49\\.[0-9a-f]{{4}}' {folder} | cat"
    grep = Job(["sh", "-c", command], lambda out: all(net in out for net in routers.dotted))
    ours = Job(["nsapzone", "hosts", "-q", str(folder)], inputs.table(routers))
    return Race(count, ours, [Peer("`grep -r`, piped", grep, 8)])


@row("zones", "`nsapzone hosts`, a plain zone of {} hosts")
def _(files: Files) -> Race:
    path = files.plain_zone()
    ours = Job(["nsapzone", "hosts", path], files.table)
    return Race(files.size, ours, [simdzone(path, 2 * files.size)])


@row("zones", "`nsapzone reverse`, a plain zone of {} hosts")
def _(files: Files) -> Race:
    path, end = files.plain_zone(), "$ORIGIN NSAP.INT.\n" + files.pointers
    bind = Job(
        ["named-checkzone", "-i", "local", "bench.example", path], lambda out: out.endswith("OK\n")
    )
    nsd = Job(["nsd-checkzone", "bench.example", path], lambda out: "is ok" in out)
    return Race(
        files.size,
        Job(["nsapzone", "reverse", path], lambda out: out.endswith(end)),
        [
            Peer("`named-checkzone`", bind, is_slow=True),
            Peer("`nsd-checkzone`", nsd, is_slow=True),
            simdzone(path, 2 * files.size),
        ],
    )


@row("zones", "`nsapzone hosts`, a full zone of {} hosts")
def _(files: Files) -> Race:
    path = files.full_zone()
    ours = Job(["nsapzone", "hosts", path], files.table)
    return Race(files.size, ours, [simdzone(path, 5 * files.size)])


@row("zones", "`nsapzone hosts`, a reverse zone of {} hosts")
def _(files: Files) -> Race:
    path = files.reverse_zone()
    ours = Job(["nsapzone", "hosts", path], inputs.table(files.hosts.by_address()))
    return Race(files.size, ours, [simdzone(path, files.size)])


@row("zones", "`nsapzone check`, the full and the reverse zone of {} hosts")
def _(files: Files) -> Race:
    paths = [files.full_zone(), files.reverse_zone()]
    both = files.write("both", lambda: "".join(f"$INCLUDE {path}\n" for path in paths))
    peer = simdzone(both, 6 * files.size + 2)
    return Race(files.size, Job(["nsapzone", "check", *paths], ""), [peer], most_mebibytes=320)


@row("zones", f"`nsapzone update`, {{}} hosts with {CHANGES} changes")
def _(files: Files) -> Race:
    changed = range(0, files.size // CHANGES * CHANGES, files.size // CHANGES)
    pattern = rf"\th({'|'.join(map(str, changed))})\."
    stale = inputs.REVERSE_HEAD + re.sub(pattern, r"\told\1.", files.pointers)
    paths = [files.write("stale", lambda: stale), files.full_zone()]
    wanted = sorted(
        (verb, files.reverse_names[n].lower(), f"{label}{n}.bench.example.")
        for n in changed
        for verb, label in (("add", "h"), ("delete", "old"))
    )

    def is_right(out: str) -> bool:
        return sorted(re.findall(r"^update (\w+) (\S+) .* (\S+)$", out.lower(), re.M)) == wanted

    check = Job(
        ["nsapzone", "check", *paths],
        lambda out: set(map(int, re.findall(r"\bold(\d+)\.", out))) == set(changed),
        status=1,
    )
    peer = Peer("`nsapzone check`", check)
    return Race(files.size, Job(["nsapzone", "update", *paths], is_right), [peer])


def refresh(has_changes: bool, files: Files) -> Race:
    """The source is a table in no order, and the peer compares two tables that are sorted."""
    hosts, source = files.hosts, files.rows()
    changed = range(0, files.size // CHANGES * CHANGES, files.size // CHANGES)
    old_names = [f"old{n}" if n in changed else name for n, name in enumerate(hosts.names)]
    old = files.write("old", lambda: inputs.refreshed_table(hosts, old_names, Path(source).name))
    new = files.write("new", lambda: inputs.refreshed_table(hosts, hosts.names, Path(source).name))
    changes = "".join(
        f"-{hosts.dotted[n]}\t{old_names[n]}\n+{hosts.dotted[n]}\t{hosts.names[n]}\n"
        for n in sorted(changed, key=hosts.bare.__getitem__)
    )
    before, wanted = (old, changes) if has_changes else (new, "")
    table = files.path("refreshed")
    # The table is replaced by a rename, so a link is enough to bring the old one back.
    command = f"ln -f {before} {table}; exec {shutil.which('nsapzone')} refresh {table} {source}"
    ours = Job(
        ["sh", "-c", command],
        lambda out: out == wanted and table.read_text() == Path(new).read_text(),
    )
    diff = Job(["nsapzone", "diff", old, new], changes, status=1)
    return Race(files.size, ours, [Peer("`nsapzone diff`", diff, 1)], most_mebibytes=256)


row("zones", "`nsapzone refresh`, {} rows with no change")(functools.partial(refresh, False))
row("zones", f"`nsapzone refresh`, {{}} rows with {CHANGES} changes")(
    functools.partial(refresh, True)
)


@row("lookups", "`nsaplookup`, one name")
def _(files: Files) -> Race:
    host, port = files.hosts.first(1), str(servers.port_of(files.server))
    question = ["-p", port, "@127.0.0.1", host.names[0]]

    def peer(command: list[str]) -> Peer:
        job = Job(command, lambda out: host.bare[0] in out.lower().replace(".", ""))
        return Peer(f"`{command[0]}`", job)

    return Race(
        1,
        Job(["nsaplookup", files.server, host.names[0]], inputs.table(host)),
        [
            peer(["kdig", *question, "TYPE22"]),
            peer(["drill", *question, "NSAP"]),
            peer(["dig", "-r", *question, "NSAP"]),
        ],
        repeat=10,
    )


@row("lookups", "`nsaplookup`, {} names")
def _(files: Files) -> Race:
    count, port = files.size // 10, servers.port_of(files.server)
    hosts = files.hosts.first(count)
    plain = files.write("queries", lambda: lines(hosts.names))
    typed = files.write("typed", lambda: lines([f"{name} NSAP" for name in hosts.names]))
    resolvers = files.write("resolvers", lambda: f"127.0.0.1:{port}\n")
    dnsperf = Job(
        [*f"dnsperf -s 127.0.0.1 -p {port} -q 64 -d".split(), typed],
        lambda out: f"NOERROR {count} " in out,
    )
    massdns = Job(
        [*"massdns --root -q -b 127.0.0.1:0 -t 22 -s 64 -o S -r".split(), resolvers, plain],
        lambda out: out.count("bench.example.") == count,
    )
    dig = Job(
        [*f"dig -r @127.0.0.1 -p {port} +short -f".split(), typed],
        lambda out: out.count("0x") == count,
    )
    return Race(
        count,
        Job(["nsaplookup", files.server, "-f", plain], inputs.table(hosts)),
        [
            Peer("`dnsperf`", dnsperf),
            Peer("massdns", massdns),
            Peer("`dig -f`", dig, is_slow=True),
        ],
    )


def verify(files: Files, name: str, addresses: list[str], names: list[str], asked: list[str]):
    table = lines([f"{address}\t{host}" for address, host in zip(addresses, names)])
    command = ["nsaplookup", "--verify", "--hosts", files.write(name, lambda: table)]
    questions = files.write(name + ".asked", lambda: lines(asked))
    return Race(len(asked), Job(command, table, questions))


@row("scaling", "`nsaplookup --verify --hosts`, {} addresses for one name")
def _(files: Files) -> Race:
    addresses = files.hosts.dotted[: files.size // 10]
    return verify(files, "one-name", addresses, ["router"] * len(addresses), addresses)


@row("scaling", "`nsaplookup --verify --hosts`, {} names for one address")
def _(files: Files) -> Race:
    names = files.hosts.names[: files.size // 10]
    return verify(files, "one-address", files.hosts.dotted[:1] * len(names), names, names)


@row("scaling", "`nsapzone hosts`, {} small files")
def _(files: Files) -> Race:
    routers, folder = files.configurations("IOS", files.size // 50, 20)
    return Race(len(routers.names), Job(["nsapzone", "hosts", str(folder)], inputs.table(routers)))


@row("scaling", "`nsapzone hosts`, a saved database of {} routers")
def _(files: Files) -> Race:
    routers = inputs.make_routers(files.size // 50)
    path = files.write("session", lambda: inputs.session(routers))
    return Race(len(routers.names), Job(["nsapzone", "hosts", path], inputs.table(routers)))


@row("scaling", "`nsapzone hosts`, 200 rows of {} columns")
def _(files: Files) -> Race:
    hosts, width = files.hosts.first(200), files.size // 50
    path = files.write("wide", lambda: inputs.wide_spreadsheet(hosts, width))
    return Race(width, Job(["nsapzone", "hosts", path], inputs.table(hosts)))


@row("scaling", "`nsapzone hosts`, a JSON array of {} hosts")
def _(files: Files) -> Race:
    hosts = files.hosts.first(files.size // 5)
    path = files.write("json", lambda: inputs.inventory(hosts))
    return Race(len(hosts.names), Job(["nsapzone", "hosts", path], inputs.table(hosts)))
