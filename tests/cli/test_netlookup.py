"""RFC 1101 against BIND: its worked examples, bad data, and plans made by --rr."""

import ipaddress
import random

from harness import SOA, ToolTest
from scripted import NXDOMAIN, PTR, REFUSED, ScriptedServer, record

# The example records of RFC 1101 sections 4 and 6.
RFC_RECORDS = """
ARPA. PTR 0.0.0.10.IN-ADDR.ARPA.
ARPANET.ARPA. PTR 0.0.0.10.IN-ADDR.ARPA.
0.0.0.10.IN-ADDR.ARPA. PTR ARPANET.ARPA.
0.0.2.128.IN-ADDR.ARPA. PTR cmu-net.cmu.edu.
 A 255.255.255.0
ISI.EDU. PTR 0.0.9.128.IN-ADDR.ARPA.
MCC.COM. PTR 0.167.5.192.IN-ADDR.ARPA.
 PTR 0.168.5.192.IN-ADDR.ARPA.
 PTR 0.169.5.192.IN-ADDR.ARPA.
 PTR 0.0.62.128.IN-ADDR.ARPA.
isi-net.isi.edu. PTR 0.0.9.128.IN-ADDR.ARPA.
div1-subnet.isi.edu. PTR 0.1.9.128.IN-ADDR.ARPA.
div2-subnet.isi.edu. PTR 0.2.9.128.IN-ADDR.ARPA.
inc-subsubnet.isi.edu. PTR 16.2.9.128.IN-ADDR.ARPA.
0.0.9.128.IN-ADDR.ARPA. PTR isi-net.isi.edu.
 A 255.255.255.0
0.1.9.128.IN-ADDR.ARPA. PTR div1-subnet.isi.edu.
 A 255.255.255.240
0.2.9.128.IN-ADDR.ARPA. PTR div2-subnet.isi.edu.
 A 255.255.255.240
16.2.9.128.IN-ADDR.ARPA. PTR inc-subsubnet.isi.edu.
23.Number.TCP-port.YP. PTR TELNET.TCP-port.Number.YP.
25.Number.TCP-port.YP. PTR SMTP.TCP-port.Number.YP.
TELNET.TCP-port.Number.YP. PTR 23.Number.TCP-port.YP.
SMTP.TCP-port.Number.YP. PTR 25.Number.TCP-port.YP.
0.0.0.4.Name.Assigned-network-number.YP. PTR SATNET.Assigned-network-number.Name.YP.
0.0.0.10.Name.Assigned-network-number.YP. PTR ARPANET.Assigned-network-number.Name.YP.
SATNET.Assigned-network-number.Name.YP. PTR 0.0.0.4.Name.Assigned-network-number.YP.
ARPANET.Assigned-network-number.Name.YP. PTR 0.0.0.10.Name.Assigned-network-number.YP.
IN-ADDR.Netname.YP. PTR IN-ADDR.ARPA.
SATNET.Assigned-network-number.Name.short. PTR 0.0.0.4.
ARPANET.Assigned-network-number.Name.short. PTR 0.0.0.10.
23.Number.TCP-port.YP.ISI.EDU. PTR LOCAL.TCP-port.Number.YP.ISI.EDU.
"""


class Served(ToolTest):
    def load(self, records):
        """One zone for all of them: the root, on a server that knows no other."""
        glue = "ns.example.org. A 192.0.2.53\n"
        self.environment["NSAP_SERVER"] = self.serve(
            "bind", {".": self.write("root", SOA + glue + records)}
        )

    def test_the_examples_of_section_4(self):
        self.load(RFC_RECORDS)
        self.expect(
            "netlookup 10.0.0.51 128.2.1.1 128.9.2.17 128.9.1.200",
            (
                "10.0.0.0/8\tARPANET.ARPA\n128.2.0.0/16\tcmu-net.cmu.edu\n"
                "128.9.0.0/16\tisi-net.isi.edu\n128.9.2.0/24\tdiv2-subnet.isi.edu\n"
                "128.9.2.16/28\tinc-subsubnet.isi.edu\n"
                "128.9.0.0/16\tisi-net.isi.edu\n128.9.1.0/24\tdiv1-subnet.isi.edu\n"
            ),
        )
        self.expect(
            (
                "netlookup --short ARPA ARPANET.ARPA ISI.EDU isi-net.isi.edu div1-subnet.isi.edu "
                "div2-subnet.isi.edu inc-subsubnet.isi.edu MCC.COM | xargs"
            ),
            (
                "10.0.0.0 10.0.0.0 128.9.0.0 128.9.0.0 128.9.1.0 128.9.2.0 128.9.2.16 "
                "128.62.0.0 192.5.167.0 192.5.168.0 192.5.169.0\n"
            ),
        )
        self.expect(
            "netlookup --json 10.0.0.51 | jq -c '.answers[] | [.network, .length, .name]'",
            '["10.0.0.0",8,"ARPANET.ARPA"]\n',
        )

    def test_full(self):
        self.load(
            RFC_RECORDS + "odd. PTR 0.7.0.11.in-addr.arpa.\n PTR 0.8.0.11.in-addr.arpa.\n"
            " PTR 0.0.0.12.in-addr.arpa.\n0.7.0.11.in-addr.arpa. PTR orphan.\n A 255.255.255.128\n"
            "0.0.0.12.in-addr.arpa. PTR flat.\n A 255.0.0.0\n"
        )
        isi = "128.9.0.0/16\tisi-net.isi.edu\t255.255.255.0\n"
        div2 = "128.9.2.0/24\tdiv2-subnet.isi.edu\t255.255.255.240\n"
        inc = "128.9.2.16/28\tinc-subsubnet.isi.edu\n"
        for operand, wanted in {
            "ISI.EDU": isi,
            "128.9.2.17": isi + div2 + inc,
            "div2-subnet.isi.edu inc-subsubnet.isi.edu": div2 + inc,
            "ARPA": "10.0.0.0/8\tARPANET.ARPA\n",
            "MCC.COM | sed -n 1,2p": "128.62.0.0/16\tMCC.COM\n192.5.167.0/24\tMCC.COM\n",
            "odd": "11.0.7.0\torphan\t255.255.255.128\n11.0.8.0\todd\n12.0.0.0/8\tflat\n",
            "--json ISI.EDU ARPA | jq '.answers[].mask'": '"255.255.255.0"\nnull\n',
        }.items():
            self.expect(f"netlookup --full {operand}", wanted)
        self.expect("netlookup --full --short ISI.EDU", "128.9.0.0\n", "--full has no effect")

    def test_the_examples_of_section_6(self):
        self.load(RFC_RECORDS)
        for arguments, values in {
            "--from TCP-port --to Number 23 25": "TELNET SMTP",
            "--from Number --to TCP-port TELNET smtp": "23 25",
            "--from Assigned-network-number --to Name 4.0.0.0 10.0.0.0": "SATNET ARPANET",
            "--from Name --to Assigned-network-number SATNET ARPANET": "4.0.0.0 10.0.0.0",
            "--from Name --to Assigned-network-number --yp-origin short SATNET ARPANET": (
                "4.0.0.0 10.0.0.0"
            ),
            "--from TCP-port --to Number --yp-origin YP.ISI.EDU --yp-origin YP 23 25": "LOCAL SMTP",
        }.items():
            self.expect(f"netlookup --short {arguments} | xargs", values + "\n")

    def test_splicing(self):
        self.load(
            RFC_RECORDS
            + "Netname.IN-ADDR.YP. PTR IN-ADDR.ARPA.\na.b.YP. PTR c.YP.\nc.YP. PTR a.b.YP.\n"
        )
        self.expect("netlookup --from IN-ADDR --to Netname 10.0.0.0", "10.0.0.0\tARPANET.ARPA\n")
        self.refuse("netlookup --from IN-ADDR --to Netname 11.0.0.0", "NXDOMAIN")
        self.refuse("netlookup --from b --to a x", "loop", status=3)

    def test_bad_data_never_gives_a_wrong_network(self):
        self.load(
            "0.0.0.10.in-addr.arpa. PTR ten.\n A 255.0.255.0\n0.3.0.10.in-addr.arpa. PTR wrong.\n"
            "0.0.0.11.in-addr.arpa. PTR eleven.\n A 255.255.0.0\n A 255.255.255.0\n"
            "0.0.0.12.in-addr.arpa. PTR twelve.\n A 240.0.0.0\n"
            "org. PTR 0.0.0.10.in-addr.arpa.\n PTR 0.0.0.12.elsewhere.\n PTR 13.in-addr.arpa.\n"
            "loop. CNAME loop2.\nloop2. CNAME loop.\n"
        )
        self.expect("netlookup 10.2.3.4", "10.0.0.0/8\tten\n", "not contiguous", status=3)
        self.expect("netlookup 11.2.3.4", "11.0.0.0/8\televen\n", "more than one mask", status=3)
        self.expect("netlookup 12.2.3.4", "12.0.0.0/8\ttwelve\n")
        self.expect(
            "netlookup org", "10.0.0.0\torg\n", "0.0.0.12.elsewhere", "13.in-addr.arpa", status=3
        )
        self.refuse("netlookup loop", "'loop'", status=3)
        self.refuse("netlookup 14.0.0.1 240.0.0.1 10.0.0.256", "NXDOMAIN", "class E", "not an IPv4")

    def test_a_walk_of_sixteen_steps_and_no_more(self):
        nets = [
            ipaddress.ip_network(f"10.255.255.255/{bits}", strict=False) for bits in range(8, 26)
        ]
        self.load(
            "".join(
                f"{outer.network_address.reverse_pointer}. PTR n.\n A {inner.netmask}\n"
                for outer, inner in zip(nets, nets[1:] + nets[-1:])
            )
        )
        self.expect("netlookup 10.255.255.1 | wc -l", "17\n")
        self.expect("netlookup 10.255.255.255 | wc -l", "17\n", "16 steps", status=3)

    def test_a_random_plan_leads_each_address_back(self):
        rng = random.Random(1101)
        plan = [
            ipaddress.ip_network(text) for text in ("10.0.0.0/8", "172.16.0.0/16", "192.0.2.0/24")
        ]
        for network in plan:  # which grows as it goes
            if network.prefixlen <= 26 and len(plan) < 300:
                subnets = list(network.subnets(rng.randint(2, 5)))[1:]
                plan += rng.sample(subnets, rng.randint(1, 3))
        rng.shuffle(plan)
        self.load(
            self.expect(
                "netlookup --rr --domain test --org org.test",
                None,
                stdin="".join(f"{network} n{n}\n" for n, network in enumerate(plan)),
            )
        )
        addresses = [network[rng.randrange(network.num_addresses)] for network in plan]
        ranked = sorted(enumerate(plan), key=lambda item: item[1].prefixlen)
        self.expect(
            "netlookup",
            "".join(
                f"{network}\tn{n}.test\n"
                for address in addresses
                for n, network in ranked
                if address in network
            ),
            stdin="".join(f"{address}\n" for address in addresses),
        )
        self.expect("netlookup --short org.test | xargs", "10.0.0.0 172.16.0.0 192.0.2.0\n")


class Refusals(ToolTest):
    def test_a_refusal_is_not_taken_for_absence(self):
        def script(query):
            if query.name.endswith((".arpa", ".closed")):
                return query.reply(rcode=REFUSED)
            targets = {"org": "0.0.0.10.in-addr.arpa", "1.b.a.yp": "one", "b.a.spliced": "closed"}
            if query.name in targets:
                return query.reply(record(query.name, PTR, targets[query.name]))
            return query.reply(rcode=NXDOMAIN)

        self.environment["NSAP_SERVER"] = self.stack.enter_context(ScriptedServer(script)).operand
        self.expect("netlookup --full org", "10.0.0.0/8\torg\n", "REFUSED", status=3)
        ask = "netlookup --from a --to b --yp-origin {} --yp-origin YP {}"
        self.expect(ask.format("closed", 1), "1\tone\n")
        self.refuse(ask.format("closed", 2), "REFUSED", status=3)
        self.refuse(ask.format("spliced", 1), "REFUSED", status=3)


class Plans(ToolTest):
    def test_other_ways_to_write_a_table(self):
        command = "netlookup --rr --domain test"
        wanted = (
            "0.0.16.172.IN-ADDR.ARPA.\tIN\tPTR\tcampus.test.\n"
            "0.0.16.172.IN-ADDR.ARPA.\tIN\tA\t255.255.255.0\n"
            "campus.test.\tIN\tPTR\t0.0.16.172.IN-ADDR.ARPA.\n"
            "0.4.16.172.IN-ADDR.ARPA.\tIN\tPTR\tlab.test.\n"
            "lab.test.\tIN\tPTR\t0.4.16.172.IN-ADDR.ARPA.\n"
        )
        for table in (
            "Subnet,Mask,Name\n172.16.0.0,255.255.0.0,campus\n172.16.4.0,255.255.255.0,lab\n",
            "Name,Netmask,Network\ncampus,,172.16.0.0\nlab,255.255.255.0,172.16.4.0\n",
            "Name;Network;Prefix length\ncampus;172.16.0.0;16\nlab;172.16.4.0;/24\n",
            "172.16.0.0 255.255.0.0 campus\n172.16.4.0 255.255.255.0 lab\n",
            "172.16.0.0/255.255.0.0 campus\n172.16.4.0/24 lab\n",
            "# networks\ncampus\t172.16 main # all of it\nlab 172.16.4/24\n",
        ):
            self.expect(command, wanted, stdin=table)
        self.expect(command, wanted, "172.16.4.0/24; give", stdin="campus 172.16\nlab 172.16.4\n")
        self.expect(
            command,
            wanted,
            "the mask is ignored",
            stdin="172.16.0.0/16\tcampus\t255.255.255.0\n172.16.4.0/24\tlab\t255.255.255.0\n",
        )
        self.expect(f"{command} 'loopback 127' | tail -n 1 | cut -f4", "0.0.0.127.IN-ADDR.ARPA.\n")
        for mask in ("255.0.255.0", "0.0.0.255", "33"):
            self.refuse(command, "not a mask", stdin=f"Subnet,Mask,Name\n10.1.0.0,{mask},a\n")

    def test_flags_for_servers_are_dropped(self):
        for flag in ("--tcp", "@127.0.0.1"):
            self.expect(f"netlookup --rr {flag} '10.0.0.0 a.test' | wc -l", "2\n", "no effect")

    def test_what_cannot_be_expressed(self):
        for row, message in {
            "10.2.3.0/24 c.test": "different lengths",
            "10.0.0.0/16 c.test": "subnet zero",
            "10.1.0.0/16 c.test": "already",
            "10.2.0.1/16 c.test": "host bits",
            "192.0.0.0/16 c.test": "its class",
            "224.0.0.0/24 c.test": "class D",
            "10.2.0.0/16 c": "--domain",
        }.items():
            self.refuse(
                "netlookup --rr", message, stdin=f"10.0.0.0/8 a.test\n10.1.0.0/16 b.test\n{row}\n"
            )

    def test_a_subnet_without_its_network(self):
        self.expect("netlookup --rr '10.1.0.0/16 b.test' | wc -l", "2\n", "warning", "10.0.0.0/8")
