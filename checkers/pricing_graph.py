"""The sections "Wanted plans" and "The graph of a group" of docs/pricing.md."""
from collections import namedtuple
from functools import reduce
from math import gcd

from fleet_problem import INF
from fleet_routes import route_cost

STOPS, LENGTH, TRAVEL, DISTANCE, FIRST_LOAD = range(5)

Arc = namedtuple("Arc", "leg charge travel distance")


def ceil_div(dividend, divisor):
    return -(-dividend // divisor)


class Aim:
    """The claim B, and what follows from it: the cutoff C, the margin μ, the unit u and the required customers."""

    def __init__(self, problem, claim):
        self.problem, self.claim, self.costs = problem, claim, {}
        self.margin = max(0, 1 - claim) if problem.objective == "slack" else 0
        if problem.bottleneck:
            self.cutoff, self.unit = sum(problem.counts) + 1, 1
        else:
            self.cutoff = min(claim, self.ceiling() + 1)
            prices = [
                price for stop in problem.stops for price in (stop.prize, stop.penalty, stop.weight, stop.late_price)
            ]
            for kind in problem.types:
                prices += kind.fixed_cost, kind.travel_cost, kind.distance_cost, kind.duration_cost
            self.unit = reduce(gcd, (price for price in prices if price not in (None, INF))) or 1
        prizes = sum(stop.prize for stop in problem.stops)
        self.required = {
            j for j in problem.customers
            if sum(problem.stops[one].penalty for one in {j, problem.partner.get(j, j)}) - prizes >= self.cutoff
        }

    def ceiling(self):
        """No plan costs more, when each route has its best timing."""
        problem, horizon = self.problem, self.problem.horizon
        total = 0
        for kind, count in zip(problem.types, problem.counts):
            total += count * (kind.fixed_cost + horizon * (kind.duration_cost + problem.stops[problem.e].weight))
            total += count * problem.most(kind, lambda i, j: driving_cost(problem, kind, i, j))
        for stop in problem.stops[1:problem.e]:
            total += max(horizon * (stop.weight + (stop.late_price or 0)), 0 if stop.penalty == INF else stop.penalty)
        return total

    def cost(self, kind, route):
        """The cost of a real route in the proof, where a bottleneck only counts the routes that beat the claim."""
        if (kind, route) not in self.costs:
            cost = route_cost(self.problem, kind, route)
            self.costs[kind, route] = cost if not self.problem.bottleneck else 1 if cost < self.claim else INF
        return self.costs[kind, route]


def driving_cost(problem, kind, i, j):
    return kind.travel_cost * problem.travel(kind, i, j) + kind.distance_cost * problem.distance(kind, i, j)


def customer_use(problem, resource, j):
    if j not in problem.customers or STOPS < resource < FIRST_LOAD:
        return 0
    dimension, is_pickup = divmod(resource - FIRST_LOAD, 2)
    return 1 if resource == STOPS else (problem.stops[j].pickup if is_pickup else problem.stops[j].delivery)[dimension]


class Graph:
    """The most favourable value of a group's types for each quantity. `limits` has the resources that have one."""

    def __init__(self, aim, types):
        self.problem = problem = aim.problem
        self.kinds = kinds = [problem.types[number] for number in types]
        self.vehicles = sum(problem.counts[number] for number in types)
        self.duration_price = min(kind.duration_cost for kind in kinds)
        self.departure = min(kind.open for kind in kinds)
        self.stops = sorted(set().union(*(kind.serves | kind.reloads for kind in kinds)))
        self.reloads = any(kind.reloads for kind in kinds)
        self.capacity = [max(values) for values in zip(*(kind.capacity for kind in kinds))]
        limits = [
            max(kind.max_stops for kind in kinds),
            min(problem.max_length, max(kind.max_duration for kind in kinds)),
            INF,
            max(kind.max_distance for kind in kinds),
            *(capacity for capacity in self.capacity for _ in ("delivery", "pickup")),
        ]
        self.limits = {resource: limit for resource, limit in enumerate(limits) if limit < INF}
        self.breaks = kinds[0].breaks[:2] if all(kind.breaks == kinds[0].breaks for kind in kinds) else ()
        self.find_windows(aim)
        self.arcs = {}
        for i in [0, *self.stops]:
            for j in [*self.stops, problem.e]:
                self.add_arc(i, j)

    def find_windows(self, aim):
        problem, kinds = self.problem, self.kinds
        stops = [problem.stops[j] for j in self.stops]
        end_open = min(kind.end_open for kind in kinds)
        latest = min(max(kind.close for kind in kinds) - aim.margin, problem.horizon)
        if problem.objective == "makespan":
            latest = min(latest, aim.claim - 1)
        may_wait = end_open > self.departure or any(kind.breaks for kind in kinds)
        may_wait |= any(
            len(stop.windows) > 1 or max(stop.windows[0][0], stop.release) > self.departure for stop in stops
        )
        self.latest = latest = latest if may_wait else min(latest, self.departure + self.limits.get(LENGTH, INF))
        self.windows = {0: [(self.departure, latest)], problem.e: [(end_open, latest)]}
        for j, stop in zip(self.stops, stops):
            self.windows[j] = [(opens, min(closes - aim.margin, latest)) for opens, closes in stop.windows]
            if stop.late_price is not None:
                self.windows[j][-1] = stop.windows[-1][0], latest

    def add_arc(self, i, j):
        problem = self.problem
        kinds = [kind for kind in self.kinds if problem.travel(kind, i, j) < INF]
        if i == j or not kinds or not (i in problem.customers or j in problem.customers):
            return
        travel = min(problem.travel(kind, i, j) for kind in kinds)
        leg = problem.stops[i].service + travel
        charge = min(driving_cost(problem, kind, i, j) + (0 if i else kind.fixed_cost) for kind in kinds)
        charge = int(i == 0) if problem.bottleneck else charge + self.duration_price * leg - problem.stops[j].prize
        self.arcs[i, j] = Arc(leg, charge, travel, min(problem.distance(kind, i, j) for kind in kinds))
        first = (0, *self.kinds[0].first) if len(self.kinds) == 1 else ()
        if (
            max(self.departure, self.windows[i][0][0]) + leg > self.windows[j][-1][1]
            or any(customer_use(problem, one, i) + self.use(one, i, j) > limit for one, limit in self.limits.items())
            or any(
                (i, j) in ((0, delivery), (pickup, problem.e), (delivery, pickup))
                for pickup, delivery, _ in problem.shipments
            )
            or any((i == tail) != (j == head) for tail, head in zip(first, first[1:]))
        ):
            del self.arcs[i, j]

    def use(self, resource, i, j):
        """What the arc and its head use."""
        arc = self.arcs[i, j]
        return {LENGTH: arc.leg, TRAVEL: arc.travel, DISTANCE: arc.distance}.get(
            resource, customer_use(self.problem, resource, j)
        )

    def start(self, j, arrival, grain=1):
        """The start of service in the first window that the arrival reaches, in grains, or INF."""
        return next(
            (max(arrival, opens // grain) for opens, closes in self.windows[j] if arrival <= closes // grain), INF
        )

    def time_cost(self, j, start):
        stop = self.problem.stops[j]
        return stop.weight * start + (stop.late_price or 0) * max(0, start - stop.windows[-1][1])
