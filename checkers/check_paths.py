#!/usr/bin/env python3
"""Checks a result of hybrid that has a `paths` certificate, as docs/certificates.md defines it.

Usage: check_paths.py INSTANCE RESULT.json
Exit 0: the result holds. Exit 1: it does not. Exit 2: the input is outside what this checker reads.
Decimals are read as exact fractions, and the proof is replayed in unbounded integers.
"""
import json
import math
import sys
from collections import defaultdict
from fractions import Fraction

from common import Unsupported, digest, integers, main, require, whole


def read_tsplib(text):
    """Returns a TSPLIB file in the form of a JSON problem."""
    head, sections, numbers = {}, {}, None
    for line in filter(None, map(str.strip, text.split("\nEOF")[0].splitlines())):
        key, _, value = map(str.strip, line.partition(":"))
        if key.endswith("_SECTION"):
            numbers = sections[key] = []
        elif key[0].isalpha():
            head[key] = value
        else:
            numbers.extend(map(Fraction, line.split()))
    size = int(head["DIMENSION"])
    stops = {str(row + 1): {"id": str(row + 1)} for row in range(size)}
    problem = {"stops": list(stops.values())}
    if head["EDGE_WEIGHT_TYPE"] == "EUC_2D":
        problem.update(tsplibRounding="nearest")
    else:
        require(head.get("EDGE_WEIGHT_FORMAT") == "FULL_MATRIX", "this type of distance", Unsupported)
        cells = sections.pop("EDGE_WEIGHT_SECTION")
        problem.update(matrix=[cells[row * size:(row + 1) * size] for row in range(size)])
    for name, keys in ("NODE_COORD", ["x", "y"]), ("WEIGHT", ["weight"]), ("SERVICE_TIME", ["service"]):
        cells = sections.pop(name + "_SECTION", [])
        for at in range(0, len(cells), len(keys) + 1):
            stops[str(cells[at])].update(zip(keys, cells[at + 1:]))
    known = {"NAME", "COMMENT", "TYPE", "DIMENSION", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT"}
    others = (set(head) - known) | set(sections)
    require(not others, ", ".join(sorted(others)), Unsupported)
    return problem


def decimals(values):
    return max((next((k for k in range(10) if value * 10**k % 1 == 0), 6) for value in values), default=0)


def distance(one, other, rounding, tsplib):
    """The rounded Euclidean distance, by integer square roots. TSPLIB defines its own rounding on doubles."""
    if tsplib and rounding == "nearest":
        across, up = (float(one[axis]) - float(other[axis]) for axis in "xy")
        return int(math.sqrt(across * across + up * up) + 0.5)
    square = (one["x"] - other["x"]) ** 2 + (one["y"] - other["y"]) ** 2
    if rounding == "nearest":
        return (math.isqrt(math.floor(4 * square)) + 1) // 2
    if rounding == "ceil":
        return math.isqrt(math.ceil(square) - 1) + 1 if square else 0
    parts = 10 ** Problem.ROUNDINGS[rounding]
    return Fraction(math.isqrt(math.floor(square * parts**2)), parts)


class Problem:
    """The section "The problem in integers": legs `d` and weights `w` in ticks, for the stops 0 to `e`."""

    ROUNDINGS = {"nearest": 0, "floor": 0, "ceil": 0, "floor1": 1, "floor2": 2}
    OPTIONS = {"objective", "vehicles", "countReturn", "open", "depot", "end", "rounding"}

    def __init__(self, given, options):
        self.given, self.stops = given, given["stops"]
        others = set(given) - self.OPTIONS - {"$schema", "format", "name", "stops", "matrix", "tsplibRounding"}
        others |= {key for stop in self.stops for key in stop} - {"id", "x", "y", "weight", "service", "notes"}
        others |= {key for key in ("ignore", "delayBudget", "matrix", "speed") if options.get(key)}
        others |= {key for key in ("capacity", "maxLength") if options.get(key) is not None}
        require(not others, ", ".join(sorted(others)), Unsupported)
        for key in (self.OPTIONS & set(given)) - set(options.get("flags", [])):
            require(given[key] is None or str(given[key]) == str(options[key]), f"the result changes {key}")
        require(options["objective"] == "latency" and options["vehicles"] == 1, "it is not one vehicle's latency")

        self.ids = [str(stop["id"]) for stop in self.stops]
        depot = self.ids.index(options["depot"])
        end = depot if options["end"] is None else self.ids.index(options["end"])
        customers = [row for row in range(len(self.ids)) if row not in (depot, end)]
        self.rows, self.e = [depot, *customers, end], len(customers) + 1
        self.service = [0, *(self.stops[row].get("service", 0) for row in customers), 0]
        self.weight = [0, *(self.stops[row].get("weight", 1) for row in customers), int(options["countReturn"])]
        self.read_travel(options["rounding"] or given.get("tsplibRounding"))
        self.time_decimals = max(self.travel_decimals, decimals(self.service))

        ticks = options.get("ticks") or {"time": 10**self.time_decimals, "weight": 10 ** decimals(self.weight)}
        require(all(type(count) is int and count > 0 for count in ticks.values()), "ticks are not positive integers")
        self.unit = ticks["time"] * ticks["weight"]
        self.w = [whole(weight * ticks["weight"]) for weight in self.weight]
        self.d = [
            [
                whole((service + (0 if options["open"] and j == self.e else self.travel[row][to])) * ticks["time"])
                for j, to in enumerate(self.rows)
            ]
            for row, service in zip(self.rows, self.service)
        ]

    def read_travel(self, rounding):
        self.rounding = rounding
        if "matrix" in self.given:
            rows = self.given["matrix"]
            self.travel = [[0 if i == j else time for j, time in enumerate(row)] for i, row in enumerate(rows)]
            roads = all(time is not None and time < 2**31 - 1 for row in self.travel for time in row)
            require(roads, "a missing road, or a time that may stand for one", Unsupported)
            self.travel_decimals = max(map(decimals, self.travel))
        else:
            require(rounding in self.ROUNDINGS, "unrounded distances", Unsupported)
            tsplib = "tsplibRounding" in self.given
            self.travel = [[distance(one, other, rounding, tsplib) for other in self.stops] for one in self.stops]
            self.travel_decimals = self.ROUNDINGS[rounding]

    def digest(self):
        """The section "The digest". Its reals are only hashed, never computed with."""
        stream = [*self.ids, 0, self.time_decimals]
        for name, values, places in (
            ("service", self.service, self.time_decimals),
            ("weight", self.weight, decimals(self.weight)),
        ):
            for row, value in zip(self.rows, values):
                stream += [name, row, whole(value * 10**places), places] if value else []
        if "matrix" in self.given:
            stream += ["MATRIX", self.travel_decimals]
            stream += [whole(time * 10**self.travel_decimals) for row in self.travel for time in row]
        else:
            stream += ["EUCLIDEAN", self.rounding.upper(), 1.0, 1e6 if "tsplibRounding" in self.given else 0.0]
            stream += [float(stop.get(axis, 0)) for stop in self.stops for axis in "xyz"]
        return digest(stream)

    def ticks(self, value):
        """The cost that a printed value stands for. Any other number may fall between two ticks."""
        nearest = round(value * self.unit)
        printed = round(Fraction(nearest, self.unit), max(9, len(str(self.unit)) + 2))
        return nearest if printed == value else value * self.unit

    def latency(self, routes):
        numbers = {self.ids[self.rows[j]]: j for j in range(1, self.e)}
        require(len(routes) == 1 and sorted(routes[0]) == sorted(numbers), "not each customer is served once")
        time = cost = i = 0
        for j in [*map(numbers.get, routes[0]), self.e]:
            time += self.d[i][j]
            cost += self.w[j] * time
            i = j
        return cost


class Memories:
    """The section "Memories". A set of customers is a bit mask."""

    def __init__(self, e):
        self.e, self.m, self.k = e, [0] * e, [[0] * e for _ in range(e)]

    def add(self, cycle):
        require(all(type(stop) is int and 0 < stop < self.e for stop in cycle), "a cycle names no customer")
        between = cycle[1:]
        for stop in between:
            require(stop != cycle[0], "a cycle passes its own customer")
            self.m[stop] |= 1 << cycle[0]
            require(bin(self.m[stop]).count("1") <= 64, "a stop remembers more than 64 customers")
        for i, j in zip(between, between[1:]):
            self.k[i][j] |= 1 << cycle[0]
            self.k[j][i] |= 1 << cycle[0]

    def move(self, labels, i, j, price):
        """The labels that may go from i to j, after the move."""
        kept, new = self.k[i][j], self.m[j] & 1 << i
        return [(cost + price, held & kept | new) for cost, held in labels if not held >> j & 1]


def undominated(labels):
    """The labels that no other beats, the cheapest first."""
    front = []
    for cost, held in sorted(labels):
        if all(other & ~held for _, other in front):
            front.append((cost, held))
            if not held:
                break
    return front


def completes(endings, cost, held, limit):
    for rest, other in endings:
        if cost + rest >= limit:
            return False
        if not held & other:
            return True
    return False


class Replay:
    """The sections "Rounds" and "paths". A place is (level, stop), and `arcs` lists the places by falling level."""

    def __init__(self, problem, certificate, claim):
        self.problem, self.certificate, self.claim = problem, certificate, claim
        self.steps, self.scale, e = certificate["steps"], certificate["scale"], problem.e
        require(integers([*self.steps, self.scale], e + 1), "the steps or the scale do not fit the instance")
        require(min(*self.steps[1:], self.scale) > 0, "a step or the scale is not positive")
        self.start = (sum(self.steps[1:]), 0)
        require((self.start[0] + 1) * e <= 2**25, "there are too many levels")
        self.limit = self.scale * (claim - 1) + 1
        self.memories = Memories(e)
        self.waiting = {0: problem.w[e]}
        for j in range(1, e):
            for level, weight in list(self.waiting.items()):
                above = level + self.steps[j]
                self.waiting[above] = min(weight + problem.w[j], self.waiting.get(above, weight + problem.w[j]))
        self.arcs = {
            (level, i): [j for j in range(1, e) if j != i and level - self.steps[j] in self.waiting]
            for level in sorted(self.waiting, reverse=True)
            for i in ([0] if level == self.start[0] else range(1, e))
        }

    def bound(self):
        bound = 0
        for turn in self.certificate["rounds"]:
            self.multipliers = turn["multipliers"]
            require(integers(self.multipliers, self.problem.e), "a round lacks one multiplier for each stop")
            self.paid = sum(self.multipliers[1:])
            for cycle in turn["cycles"]:
                self.memories.add(cycle)
            self.find_endings()
            if not self.endings[self.start]:
                return self.claim
            bound = max(bound, -(-(self.paid + self.endings[self.start][0][0]) // self.scale))
            if bound >= self.claim:
                return self.claim
            self.delete_arcs()
        return self.close() if self.certificate["closing"] is True and self.certificate["rounds"] else bound

    def reduced(self, weight, i, j):
        return self.scale * weight * self.problem.d[i][j] - self.multipliers[j]

    def exit(self, i):
        return self.scale * self.problem.w[-1] * self.problem.d[i][-1]

    def find_endings(self):
        self.endings = {}
        for (level, i), heads in reversed(self.arcs.items()):
            labels = [] if level else [(self.exit(i), 0)]
            for j in heads:
                price = self.reduced(self.waiting[level], i, j)
                labels += self.memories.move(self.endings[level - self.steps[j], j], j, i, price)
            self.endings[level, i] = undominated(labels)

    def delete_arcs(self):
        beginnings = defaultdict(list, {self.start: [(self.paid, 0)]})
        for (level, i), heads in self.arcs.items():
            labels = undominated(beginnings.pop((level, i), []))
            for j in list(heads):
                head = (level - self.steps[j], j)
                moved = self.memories.move(labels, i, j, self.reduced(self.waiting[level], i, j))
                kept = [label for label in moved if completes(self.endings[head], *label, self.limit)]
                beginnings[head] += kept
                if not kept:
                    heads.remove(j)

    def close(self):
        layer = {(0, self.start): (self.paid, sum(self.problem.w))}
        for _ in range(1, self.problem.e):
            longer = {}
            for (served, (level, i)), (cost, weight) in layer.items():
                for j in self.arcs[level, i]:
                    head, more = (level - self.steps[j], j), cost + self.reduced(weight, i, j)
                    if not served >> j & 1 and completes(self.endings[head], more, served, self.limit):
                        key, value = (served | 1 << j, head), (more, weight - self.problem.w[j])
                        longer[key] = min(value, longer.get(key, value))
            layer = longer
        return min([self.claim, *((cost + self.exit(i)) // self.scale for (_, (_, i)), (cost, _) in layer.items())])


def check(instance, result):
    """Returns what was proven, or raises."""
    options, certificate, status = result["problem"], result["certificate"], result["status"]
    require((certificate.get("kind"), certificate.get("format")) == ("paths", 1), "no paths certificate", Unsupported)
    problem = Problem(instance, options)
    require(problem.digest() == options["digest"], "the digests differ")
    require(status in ("optimal", "feasible", "unknown"), f"the status is {status}, yet every order is a plan")
    claim = math.ceil(problem.ticks(result["bound"]))
    if status != "unknown":
        cost = problem.latency(result["routes"])
        require(problem.ticks(result["objective"]) == cost, "the objective is not the route's latency")
        require(status != "optimal" or claim == cost, "the status is optimal, but the bound is not the objective")
    bound = Replay(problem, certificate, claim).bound()
    require(bound >= claim, f"the certificate proves only {bound} of {claim} ticks")
    rules = json.dumps({key: options[key] for key in ("depot", "end", "open", "countReturn", "rounding")})
    proven = "The route is optimal" if status == "optimal" else "The bound holds"
    return f"{proven}: no latency is below {claim} ticks, at {problem.unit} to the unit, under {rules}."


if __name__ == "__main__":
    sys.exit(main(check, __doc__, read_tsplib))
