"""Reads a JSON problem of whole numbers with a matrix, so that one unit is one tick.

The rules are those of docs/problems.md and docs/fleets.md. Whatever else a file says is refused as Unsupported.
"""
import math
from collections import namedtuple

from common import Unsupported, require, whole

INF = math.inf  # No limit or no road. Every finite number is an int.

GOODS_DEFAULTS = {"maxStops", "maxDistance", "distanceCost", "durationCost"}
VEHICLE_DEFAULTS = {"capacity", "maxDuration", "fixedCost", "travelCost", "end", *GOODS_DEFAULTS}
PROBLEM_KEYS = {
    "$schema", "format", "name", "stops", "matrix", "objective", "vehicles", "capacity", "maxLength", "countReturn",
    "open", "depot", "end", "delayBudget", "delayFactor", "delays", "fleet", "maxDuration", "fixedCost", "travelCost",
    "latePrice", "penalty", "shipments", "distances", "profiles", *GOODS_DEFAULTS,
}
STOP_KEYS = {
    "id", "x", "y", "lat", "lon", "notes", "open", "close", "service", "demand", "prize", "weight", "required",
    "windows", "skills", "latePrice", "penalty", "pickup", "release", "vehicles",
}
VEHICLE_KEYS = {
    "id", "start", "end", "returns", "open", "close", "capacity", "maxDuration", "skills", "fixedCost", "travelCost",
    "break", "breaks", "maxStops", "maxDistance", "distanceCost", "durationCost", "profile", "reloads", "first",
}
FLAGS = {"objective", "vehicles", "capacity", "maxLength", "countReturn", "open"}

# Weights and prizes are 0 where the objective does not count them. A late price of None makes the closing time hard,
# and a penalty of INF makes the stop required. Times count from the earliest opening of any vehicle.
Stop = namedtuple("Stop", "row windows service delivery pickup release weight prize late_price penalty")
Shipment = namedtuple("Shipment", "pickup delivery amount")
Break = namedtuple("Break", "open close length lapse")
# `start` and `end` are rows, and `end` is None if the vehicle does not return. `serves` is a set of customers.
VehicleType = namedtuple(
    "VehicleType",
    "start end open close end_open capacity max_duration max_stops max_distance fixed_cost travel_cost distance_cost "
    "duration_cost profile breaks reloads first serves",
)


def support(condition, what):
    require(condition, what, Unsupported)


def stated(entry, keys):
    """The members that say something, all of which must be known."""
    entry = {key: value for key, value in entry.items() if value is not None and value != []}
    support(set(entry) <= keys, ", ".join(sorted(set(entry) - keys)))
    return entry


def number(value, default=0):
    support(not isinstance(value, (str, bool, dict, list)), f"{value!r} in place of a plain number")
    return default if value is None else whole(value)


def windows(stop):
    pairs = stop.get("windows", [[stop.get("open"), stop.get("close")]])
    pairs = [(number(opens), number(closes, INF)) for opens, closes in pairs]
    support("windows" not in stop or not {"open", "close"} & set(stop), "windows beside open or close")
    support(all(opens <= closes for opens, closes in pairs), "a window that closes before it opens")
    support(all(one[1] < other[0] for one, other in zip(pairs, pairs[1:])), "windows that overlap or are out of order")
    return pairs


def skills(entry):
    names = [str(name).lower() for name in entry.get("skills", [])]
    support(all(name.isascii() and name.split() == [name] for name in names), "a skill that is not one plain word")
    return set(names)


def breaks(vehicle):
    support(not {"break", "breaks"} <= set(vehicle), "break beside breaks")
    listed = [vehicle["break"]] if "break" in vehicle else vehicle.get("breaks", [])
    keys = "open", "close", "length"
    return [tuple(number(stated(one, set(keys))[key]) for key in keys) for one in listed]


class Problem:
    """`stops` has the start at 0, the customers, the end at `e`, and then the places to reload."""

    def __init__(self, given, options):
        flags = set(options["flags"])
        support(flags <= FLAGS and not (given.get("fleet") and flags & {"capacity", "open"}), "the result's flags")
        self.given = given = stated({**given, **{key: options[key] for key in flags}}, PROBLEM_KEYS)
        support("matrix" in given, "travel without a matrix")
        self.rows = [stated(stop, STOP_KEYS) for stop in given["stops"]]
        self.ids = [str(stop["id"]) for stop in self.rows]
        support(len(set(self.ids)) == len(self.ids), "a repeated id")
        self.objective = given.get("objective", "latency")
        support(self.objective in ("latency", "cost", "makespan", "duration", "slack", "prize"), "the objective")
        self.bottleneck = self.objective in ("makespan", "slack")
        self.max_length = number(given.get("maxLength"), INF)
        self.count_return = given.get("countReturn", False)
        self.read_vehicles()
        self.read_dimensions()
        self.read_stops()
        self.read_types()
        self.read_matrices()
        self.find_horizon()
        support(set(options["ticks"].values()) == {1}, "ticks that are not the input's units")
        for key, own in (
            ("objective", self.objective),
            ("countReturn", self.count_return),
            ("vehicles", len(self.fleet)),
        ):
            require(options[key] == own, f"the result changes {key}")
        require(number(options["maxLength"], INF) == self.max_length, "the result changes maxLength")

    def row(self, name):
        return self.ids.index(str(name))

    def read_vehicles(self):
        """Fills in each vehicle's defaults, with rows in place of ids, and finds the customers."""
        given = self.given
        listed = given.get("fleet") or [{}] * number(given.get("vehicles"), 1)
        support(0 < len(listed) == given.get("vehicles", len(listed)), "a number of vehicles beside another fleet")
        defaults = {key: given[key] for key in VEHICLE_DEFAULTS if key in given}
        defaults.update(start=given.get("depot", self.ids[0]), returns=not given.get("open"))
        self.fleet = []
        for entry in listed:
            entry = stated(entry, VEHICLE_KEYS)
            support("end" not in entry or entry.get("returns", defaults["returns"]), "an end without a return")
            vehicle = {"id": len(self.fleet) + 1, **defaults, **entry}
            start = self.row(vehicle["start"])
            end = self.row(vehicle.get("end", vehicle["start"])) if vehicle["returns"] else None
            vehicle.update(
                id=str(vehicle["id"]), start=start, end=end, reloads=[*map(self.row, vehicle.get("reloads", []))],
                open=max(number(vehicle.get("open")), windows(self.rows[start])[0][0]),
                close=min(number(vehicle.get("close"), INF), INF if end is None else windows(self.rows[end])[-1][1]),
            )
            self.fleet.append(vehicle)
        self.origin = min(vehicle["open"] for vehicle in self.fleet)
        self.reload_rows = list(dict.fromkeys(row for vehicle in self.fleet for row in vehicle["reloads"]))
        bases = {vehicle[key] for vehicle in self.fleet for key in ("start", "end")} | set(self.reload_rows)
        support(
            all(self.row(given[key]) in bases for key in ("depot", "end") if key in given), "an unused depot or end"
        )
        several = any(len(windows(self.rows[row])) > 1 for row in bases - {None})
        support("fleet" in given or not several, "a depot with several windows, but no fleet")
        self.customer_rows = [row for row in range(len(self.ids)) if row not in bases]
        self.e = len(self.customer_rows) + 1
        support(self.e > 1, "no customers")
        self.customers = range(1, self.e)
        self.reloads = range(self.e + 1, self.e + 1 + len(self.reload_rows))
        rows = zip([*self.customers, *self.reloads], self.customer_rows + self.reload_rows)
        self.numbers = {self.ids[row]: j for j, row in rows}

    def read_dimensions(self):
        loads = [stop.get(key) for stop in self.rows for key in ("demand", "pickup")]
        loads += [vehicle.get("capacity") for vehicle in self.fleet]
        loads += [shipment.get("amount") for shipment in self.given.get("shipments", [])]
        self.dimensions = sorted({name for load in loads if isinstance(load, dict) for name in load}) or [""]

    def load(self, value, default=0):
        if isinstance(value, dict):
            return tuple(number(value.get(name), default) for name in self.dimensions)
        support(value is None or len(self.dimensions) == 1, "a bare number among several dimensions")
        return (number(value, default),) * len(self.dimensions)

    def read_stops(self):
        self.shipments = []
        for entry in self.given.get("shipments", []):
            entry = stated(entry, {"pickup", "delivery", "amount"})
            ends = (self.numbers[str(entry[key])] for key in ("pickup", "delivery"))
            self.shipments.append(Shipment(*ends, self.load(entry.get("amount"))))
        self.partner = {one: other for pair in self.shipments for one, other in (pair[:2], pair[1::-1])}
        support(len(self.partner) == 2 * len(self.shipments), "a stop in two shipments")
        self.first_of = {
            self.numbers[str(name)]: vehicle["id"] for vehicle in self.fleet for name in vehicle.get("first", [])
        }
        nothing = self.load(None)
        place = Stop(None, [(0, INF)], 0, nothing, nothing, 0, 0, 0, None, INF)
        self.stops = [place, *map(self.customer, self.customers)]
        self.stops.append(place._replace(weight=int(self.count_return and self.objective == "latency")))
        for row in self.reload_rows:
            service = number(self.rows[row].get("service"))
            self.stops.append(place._replace(row=row, windows=self.hours(row), service=service))

    def hours(self, row):
        return [(max(0, opens - self.origin), closes - self.origin) for opens, closes in windows(self.rows[row])]

    def entry(self, j):
        """A customer as the file has it, with the defaults, and without what has no effect."""
        stop = self.rows[self.customer_rows[j - 1]]
        keys = ["latePrice"] if stop.get("required") else ["latePrice", "penalty"]
        weight = 0 if any(j == shipment.pickup for shipment in self.shipments) else 1
        stop = {"weight": weight, **{key: self.given[key] for key in keys if key in self.given}, **stop}
        if windows(stop)[-1][1] == INF:
            stop.pop("latePrice", None)
        if "fleet" not in self.given:
            stop.pop("skills", None)
        if j in self.first_of or self.partner.get(j) in self.first_of:
            stop.pop("penalty", None)
            stop["required"] = True
        return stop

    def customer(self, j):
        row, stop = self.customer_rows[j - 1], self.entry(j)
        other = self.entry(self.partner.get(j, j))
        support(bool(stop.get("required")) == bool(other.get("required")), "a shipment with just one required stop")
        support(not (stop.get("required") and "penalty" in stop), "a required stop with a penalty")
        optional = not stop.get("required") and (self.objective == "prize" or "penalty" in stop or "penalty" in other)
        return Stop(
            row,
            self.hours(row),
            number(stop.get("service")),
            self.load(stop.get("demand")),
            self.load(stop.get("pickup")),
            release=max(0, number(stop.get("release")) - self.origin),
            weight=number(stop["weight"]) if self.objective == "latency" else 0,
            prize=number(stop.get("prize")) if self.objective == "prize" else 0,
            late_price=number(stop.get("latePrice"), None),
            penalty=number(stop.get("penalty")) if optional else INF,
        )

    def may_serve(self, vehicle, j):
        stop = self.entry(j)
        return (
            skills(stop) <= skills(vehicle)
            and vehicle["id"] in map(str, stop.get("vehicles", [vehicle["id"]]))
            and self.first_of.get(j, vehicle["id"]) == vehicle["id"]
        )

    def vehicle_type(self, vehicle):
        def amount(key, default=0):
            return number(vehicle.get(key), default)

        origin, end = self.origin, vehicle["end"]
        return VehicleType(
            vehicle["start"],
            end,
            vehicle["open"] - origin,
            vehicle["close"] - origin,
            end_open=0 if end is None else self.hours(end)[0][0],
            capacity=self.load(vehicle.get("capacity"), INF),
            max_duration=amount("maxDuration", INF),
            max_stops=min(amount("maxStops", INF), self.e - 1),
            max_distance=amount("maxDistance", INF),
            fixed_cost=amount("fixedCost"),
            travel_cost=amount("travelCost", int(self.objective == "cost")),
            distance_cost=amount("distanceCost"),
            duration_cost=amount("durationCost") + (self.objective == "duration"),
            profile=vehicle.get("profile"),
            breaks=tuple(
                Break(
                    max(0, opens - origin),
                    closes - origin,
                    length,
                    max(closes, max(opens, vehicle["open"]) + length) - origin,
                )
                for opens, closes, length in breaks(vehicle)
            ),
            reloads=frozenset(self.numbers[self.ids[row]] for row in vehicle["reloads"]),
            first=tuple(self.numbers[str(name)] for name in vehicle.get("first", [])),
            serves=frozenset(
                j for j in self.customers if all(self.may_serve(vehicle, one) for one in (j, self.partner.get(j, j)))
            ),
        )

    def read_types(self):
        kinds = [*map(self.vehicle_type, self.fleet)]
        if not self.waits_for_end(kinds):
            kinds = [kind._replace(end_open=0) for kind in kinds]
        self.type_of = {vehicle["id"]: kind for vehicle, kind in zip(self.fleet, kinds)}
        support(len(self.type_of) == len(self.fleet), "a repeated id")
        self.types = list(dict.fromkeys(kinds))
        self.counts = [min(kinds.count(kind), self.e - 1) for kind in self.types]

    def waits_for_end(self, kinds):
        """A route waits for its end to open only in a problem without the features of docs/fleets.md."""
        unpriced = 0, 0, self.objective == "cost", self.objective == "duration"
        priced = any(
            (one.fixed_cost, one.distance_cost, one.travel_cost, one.duration_cost) != unpriced for one in kinds
        )
        priced |= any({"latePrice", "penalty"} & set(self.entry(j)) for j in self.customers)
        support(not (priced and self.bottleneck), f"prices under {self.objective}")
        several = any(len(stop.windows) > 1 for stop in self.stops)
        support(not (several and self.objective == "slack"), "several windows under slack")
        if priced or several or {"fleet", "maxDuration"} & set(self.given):
            return False
        goods = self.shipments or len(self.dimensions) > 1 or GOODS_DEFAULTS & set(self.given)
        goods = goods or any({"pickup", "release", "vehicles"} & set(stop) for stop in self.rows)
        support(not (goods and kinds[0].end_open), "an end that opens late, with rules of goods but no fleet")
        return True

    def matrix(self, rows):
        support(len(rows) == len(self.ids) and all(len(row) == len(rows) for row in rows), "a matrix of another size")
        cells = [[0 if i == j else number(cell, INF) for j, cell in enumerate(row)] for i, row in enumerate(rows)]
        support(
            all(cell < 2**31 - 1 or cell == INF for row in cells for cell in row), "a time that may stand for no road"
        )
        return cells

    def read_matrices(self):
        given = self.given
        names = dict.fromkeys(kind.profile for kind in self.types)
        self.times = {name: self.matrix(given["matrix"] if name is None else given["profiles"][name]) for name in names}
        self.distances = self.delays = None
        if any(kind.distance_cost or kind.max_distance < INF for kind in self.types):
            support("distances" in given, "a limit or a price on distance without a matrix of distances")
            self.distances = self.matrix(given["distances"])
            support(all(INF not in row for row in self.distances), "a missing distance")
        self.delay_budget = number(given.get("delayBudget"))
        if self.delay_budget:
            support(
                ("delays" in given) != bool(given.get("delayFactor")), "a delay budget without one source of delays"
            )
            steady = all(len(stop.windows) == 1 for stop in self.stops) and not any(kind.breaks for kind in self.types)
            support(steady, "delays with breaks or several windows")
            self.delays = self.matrix(given["delays"]) if "delays" in given else None

    def cell(self, matrix, kind, i, j):
        to = kind.end if j == self.e else self.stops[j].row
        return 0 if to is None or matrix is None else matrix[self.stops[i].row if i else kind.start][to]

    def travel(self, kind, i, j):
        return self.cell(self.times[kind.profile], kind, i, j)

    def distance(self, kind, i, j):
        return self.cell(self.distances, kind, i, j)

    def delay(self, kind, i, j):
        if self.delays:
            return self.cell(self.delays, kind, i, j)
        return whole(self.given["delayFactor"] * self.travel(kind, i, j))

    def find_horizon(self):
        """No route gains by leaving after `last_opening`, so none need end after `horizon`."""
        openings = [time for stop in self.stops for time in (stop.windows[-1][0], stop.release)]
        openings += [
            time for kind in self.types for time in (kind.open, kind.end_open, *(one.lapse for one in kind.breaks))
        ]
        self.last_opening = max(openings)
        self.horizon = self.last_opening + max(
            self.most(kind, lambda i, j: self.stops[i].service + self.travel(kind, i, j))
            + sum(one.length for one in kind.breaks)
            for kind in self.types
        )

    def most(self, kind, amount):
        """No route of the type has a greater sum of amount(i, j) over its legs."""
        def largest(tails, j):
            return max((amount(i, j) for i in tails if i != j and self.travel(kind, i, j) < INF), default=0)

        total = sum(largest([0, *self.customers, *kind.reloads], j) for j in self.customers) + largest(
            self.customers, self.e
        )
        return total + (self.e - 2) * max((largest(self.customers, j) for j in kind.reloads), default=0)
