"""The two searches of a step of docs/pricing.md: over relaxed routes for its bound, and over real ones to fix and list.

Both take `tolls`, which maps each of the node's arcs to what the step's prices add to its reduced cost. Subset rows
come apart, as they depend on the path. A set of stops or of rows is a bit mask.
"""
import heapq
from collections import defaultdict, namedtuple
from functools import lru_cache
from itertools import count
from operator import le

from fleet_problem import INF, support
from pricing_graph import FIRST_LOAD, customer_use

MOST_PATHS = 1_000_000  # In one search. Past it the checker gives up, since it is meant for about ten customers.

# `free` is w + D of the page: the latest time at which the path could be here without a longer duration.
# `odd` has the subset rows that hold one visit of a pair, and `owed` the breaks not yet taken.
Label = namedtuple("Label", "time cost stop free uses memory odd owed aboard")


def neighbours(arcs):
    heads = defaultdict(list)
    for i, j in arcs:
        heads[i].append(j)
    return heads


def has_windows(problem):
    return (
        problem.last_opening > 0
        or any(stop.windows[0][1] < INF for stop in problem.stops)
        or any(kind.close < INF or kind.breaks for kind in problem.types)
    )


class RelaxedRoutes:
    """The section "Relaxed routes", by labels from the start alone. `tracked` maps resources to their grains."""

    def __init__(self, graph, tolls, scale, rows, ng_sets, grain, tracked, shipments):
        self.graph, self.tolls, self.scale, self.rows, self.ng_sets = graph, tolls, scale, rows, ng_sets
        self.problem = problem = graph.problem
        self.tracked, self.shipments = tracked, problem.shipments if shipments else []
        windows, latency = has_windows(problem), problem.objective == "latency"
        waits = windows and not any(stop.weight for stop in problem.stops)
        self.waiting_price = scale * graph.duration_price if waits else 0
        self.by_weight = latency and not windows
        self.grain = 1 if self.waiting_price or self.by_weight else grain
        self.timed = windows or latency or problem.bottleneck or problem.reloads or problem.max_length < INF
        self.timed = self.timed or any(kind.max_duration < INF for kind in problem.types)
        self.limits = [graph.limits[one] // size for one, size in tracked.items()]
        self.limits += [sum(stop.weight for stop in problem.stops)] * self.by_weight
        self.uses = {
            (i, j): [graph.use(one, i, j) // size for one, size in tracked.items()]
            + [problem.stops[j].weight] * self.by_weight
            for i, j in tolls
        }

    def any_below(self, least):
        heads, kept, queue, order = neighbours(self.tolls), defaultdict(list), [], count()
        for label in self.departures():
            heapq.heappush(queue, (label.time, label.uses, label.cost, next(order), label))
        while queue:
            label = heapq.heappop(queue)[-1]
            rivals = kept[label.stop, label.aboard]
            if any(self.dominates(rival, label) for rival in rivals):
                continue
            rivals.append(label)
            for j in heads[label.stop]:
                for longer in self.extend(label, j):
                    if j != self.problem.e:
                        heapq.heappush(queue, (longer.time, longer.uses, longer.cost, next(order), longer))
                    elif longer.cost < least and not longer.aboard:
                        return True
            support(next(order) < MOST_PATHS, "too many relaxed routes")
        return False

    def departures(self):
        graph = self.graph
        for time in {graph.departure, *(max(graph.departure, one.lapse) for one in graph.breaks)}:
            owed = sum(1 << k for k, one in enumerate(graph.breaks) if one.lapse > time)
            if self.may_owe(owed, 0, time // self.grain):
                yield Label(time // self.grain, 0, 0, graph.latest, (0,) * len(self.limits), 0, 0, owed, 0)

    def may_owe(self, owed, j, start):
        service = self.problem.stops[j].service
        return all(
            start <= (one.close - service) // self.grain for k, one in enumerate(self.graph.breaks) if owed >> k & 1
        )

    def dominates(self, one, other):
        if one.cost > other.cost or one.memory & ~other.memory or one.owed & ~other.owed or one.time > other.time:
            return False
        risk = sum(row.price for k, row in enumerate(self.rows) if (one.odd & ~other.odd) >> k & 1)
        risk += self.waiting_price * max(0, other.free - one.free)
        return one.cost + risk <= other.cost and all(map(le, one.uses, other.uses))

    def extend(self, label, j):
        graph, i = self.graph, label.stop
        uses = [used + more for used, more in zip(label.uses, self.uses[i, j])]
        if label.memory >> j & 1 or not all(map(le, uses, self.limits)):
            return
        aboard = self.carry(label.aboard, j)
        if aboard is None:
            return
        if j in self.problem.reloads:
            uses[:len(self.tracked)] = (0 if one >= FIRST_LOAD else used for one, used in zip(self.tracked, uses))
        memory = (label.memory | 1 << i) & self.ng_sets[j]
        cost, odd = label.cost + self.tolls[i, j] + self.scale * graph.arcs[i, j].charge, label.odd
        for k, row in enumerate(self.rows):
            if j in row.stops:
                cost += row.price * (odd >> k & 1)
                odd ^= 1 << k
            elif j not in row.memory:
                odd &= ~(1 << k)
        if not self.timed:
            yield Label(0, cost, j, 0, tuple(uses), memory, odd, 0, aboard)
            return
        for arrival, rest, owed in self.arrivals(label, graph.arcs[i, j].leg):
            start = graph.start(j, arrival, self.grain)
            if start < INF and self.may_owe(owed, j, start):
                free = min(label.free + graph.arcs[i, j].leg + rest, graph.windows[j][-1][1])
                more = self.scale * (graph.duration_price * rest + graph.time_cost(j, start * self.grain))
                more += self.waiting_price * max(0, start - free)
                yield Label(start, cost + more, j, max(free, start), tuple(uses), memory, odd, owed, aboard)

    def arrivals(self, label, leg):
        """For each choice of breaks on the leg: the arrival, their length, and those still owed."""
        breaks, grain = self.graph.breaks, self.grain
        ways = [(label.time + leg // grain, 0, label.owed)]
        for k, one in enumerate(breaks):
            # An earlier break may be left only if the route could end in time to spare it, but not to spare this one.
            ways += [
                (max(arrival, one.open // grain) + one.length // grain, rest + one.length, owed ^ 1 << k)
                for arrival, rest, owed in ways
                if owed >> k & 1 and all(breaks[before].close > one.close for before in range(k) if owed >> before & 1)
            ]
        return ways

    def carry(self, aboard, j):
        """The shipments on board after j, or None if the route may not go there."""
        for k, shipment in enumerate(self.shipments):
            if j in shipment[:2]:
                if (aboard >> k & 1) != (j == shipment.delivery):
                    return None
                aboard ^= 1 << k
                amounts = [one.amount for at, one in enumerate(self.shipments) if aboard >> at & 1]
                return aboard if all(map(le, map(sum, zip(*amounts)), self.graph.capacity)) else None
        return aboard


def real_routes(aim, graph, tolls, scale, rows, threshold):
    """Returns (route, cost) for each real route whose reduced cost is below the threshold.

    It tries every order, and drops a beginning that cannot be completed below the threshold even if each later stop is
    served as early as any order of the same customers allows.
    """
    problem, e = graph.problem, graph.problem.e
    heads, tails = neighbours(tolls), neighbours((j, i) for i, j in tolls)
    bit = [1 << j if j in problem.customers else 0 for j in range(len(problem.stops))]
    pickup_of = {shipment.delivery: bit[shipment.pickup] for shipment in problem.shipments}
    found, paths = [], count()

    @lru_cache(maxsize=None)
    def fits(served):
        return graph.reloads or all(
            sum(customer_use(problem, one, j) for j in problem.customers if served & bit[j]) <= limit
            for one, limit in graph.limits.items()
        )

    @lru_cache(maxsize=None)
    def pair_prices(served):
        return sum(row.price * (sum(served >> j & 1 for j in row.stops) // 2) for row in rows)

    @lru_cache(maxsize=None)
    def earliest(j, served):
        before = served & ~bit[j]
        if j == 0 or not fits(served) or pickup_of.get(j, 0) & ~before:
            return graph.departure if j == 0 and not served else INF
        times = (earliest(i, before) + graph.arcs[i, j].leg for i in tails[j] if not bit[i] & ~before)
        return graph.start(j, min(times, default=INF))

    @lru_cache(maxsize=None)
    def completion(i, served):
        if i == e:
            return pair_prices(served)
        options = ((j, served | bit[j]) for j in heads[i] if not served & bit[j])
        return min(
            (
                tolls[i, j]
                + scale * (graph.arcs[i, j].charge + graph.time_cost(j, earliest(j, more)))
                + completion(j, more)
                for j, more in options
                if earliest(j, more) < INF and completion(j, more) < INF
            ),
            default=INF,
        )

    def extend(route, served, time, toll, least_cost):
        support(next(paths) < MOST_PATHS, "too many real routes")
        i = route[-1]
        if i == e:
            cost = min(aim.cost(kind, route) for kind in graph.kinds)
            if cost < INF and scale * cost + toll + pair_prices(served) < threshold:
                found.append((route, cost))
        for j in heads[i]:
            more, start = served | bit[j], graph.start(j, time + graph.arcs[i, j].leg)
            if not served & bit[j] and start < INF and earliest(j, more) < INF and completion(j, more) < INF:
                cost = least_cost + graph.arcs[i, j].charge + graph.time_cost(j, start)
                if scale * cost + toll + tolls[i, j] + completion(j, more) < threshold:
                    extend((*route, j), more, start, toll + tolls[i, j], cost)

    extend((0,), 0, graph.departure, 0, 0)
    return found
