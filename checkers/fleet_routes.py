"""The true cost of a route and of a plan, by the rules of docs/problems.md and docs/fleets.md.

A route is a tuple of stops from 0 to e. Its cost is INF if it breaks a rule.
"""
from itertools import product

from common import require
from fleet_problem import INF


def plan_cost(problem, routes, vehicles):
    require(len(set(vehicles)) == len(vehicles) == len(routes), "not each route has a vehicle of its own")
    require(set(vehicles) <= set(problem.type_of), "a route has an unknown vehicle")
    require(all(name in problem.numbers for route in routes for name in route), "a route has an unknown stop")
    routes = [(0, *map(problem.numbers.get, route), problem.e) for route in routes]
    served = [j for route in routes for j in route if j in problem.customers]
    require(len(set(served)) == len(served), "a customer is served twice")
    penalties = sum(problem.stops[j].penalty for j in problem.customers if j not in served)
    require(penalties < INF, "a required customer is not served")
    costs = [
        route_cost(problem, problem.type_of[name], route) for name, route in zip(vehicles, routes) if len(route) > 2
    ]
    require(INF not in costs, "a route breaks a rule")
    return max(costs) if problem.bottleneck else sum(costs) + penalties


def route_cost(problem, kind, route):
    """The least cost over every departure and every leg for each break."""
    legs = list(zip(route, route[1:]))
    travel = sum(problem.travel(kind, *leg) for leg in legs)
    distance = sum(problem.distance(kind, *leg) for leg in legs)
    length = travel + sum(problem.stops[j].service for j in route)
    if travel == INF or length > problem.max_length or distance > kind.max_distance:
        return INF
    if not (keeps_order(problem, kind, route) and keeps_capacity(problem, kind, route)):
        return INF
    choices = [None, *range(len(legs) - (kind.end is None))]
    best = INF
    for break_legs in product(choices, repeat=len(kind.breaks)):
        taken = [leg for leg in break_legs if leg is not None]
        if taken == sorted(taken):
            best = min(best, Timing(problem, kind, route, break_legs).best())
    if problem.bottleneck or best == INF:
        return best
    prizes = sum(problem.stops[j].prize for j in route)
    return best + kind.fixed_cost + kind.travel_cost * travel + kind.distance_cost * distance - prizes


def keeps_order(problem, kind, route):
    served = [j for j in route if j in problem.customers]
    return (
        set(route[1:-1]) <= kind.serves | kind.reloads
        and len(served) <= kind.max_stops
        and route[1:1 + len(kind.first)] == kind.first
        and all(i in problem.customers or j in problem.customers for i, j in zip(route, route[1:]))
        and all(
            [j for j in served if j in (pickup, delivery)] in ([], [pickup, delivery])
            for pickup, delivery, _ in problem.shipments
        )
    )


def trip(problem, route, at):
    """The customers that follow route[at] before the next reload or the end."""
    for j in route[at + 1:]:
        if j >= problem.e:
            return
        yield problem.stops[j]


def keeps_capacity(problem, kind, route):
    for dimension, capacity in enumerate(kind.capacity):
        goods = shipped = 0
        for at, j in enumerate(route[:-1]):
            if j in problem.customers:
                goods += problem.stops[j].pickup[dimension] - problem.stops[j].delivery[dimension]
                shipped += sum(
                    ((j == one.pickup) - (j == one.delivery)) * one.amount[dimension] for one in problem.shipments
                )
            else:
                goods = sum(stop.delivery[dimension] for stop in trip(problem, route, at))
            if goods + shipped > capacity:
                return False
    return True


class Timing:
    """The part of a route's cost that depends on the clock. `break_legs` has a leg or None for each break."""

    def __init__(self, problem, kind, route, break_legs):
        self.problem, self.kind, self.route = problem, kind, route
        self.breaks = list(zip(kind.breaks, break_legs))

    def release(self, at):
        return max(stop.release for stop in trip(self.problem, self.route, at))

    def best(self):
        """Tries the departures. Leaving later pays only to shorten the duration, or to let a break lapse."""
        first = max([self.kind.open, self.release(0)])
        if not self.kind.duration_cost and self.kind.max_duration == INF:
            return min(self.drive(time) for time in {first, *(max(first, one.lapse) for one, _ in self.breaks)})
        return self.best_between(self.probe(first), self.probe(self.problem.last_opening))

    def best_between(self, early, late):
        """Where all comparisons come out alike at two departures, the cost is linear between them."""
        (first, first_cost, first_outcomes), (last, last_cost, last_outcomes) = early, late
        if first_outcomes == last_outcomes or last - first <= 1:
            return min(first_cost, last_cost)
        middle = self.probe((first + last) // 2)
        return min(self.best_between(early, middle), self.best_between(middle, late))

    def probe(self, departure):
        return departure, self.drive(departure), self.outcomes

    def after(self, time, other):
        self.outcomes.append(time > other)
        return time > other

    def later(self, time, other):
        return time if self.after(time, other) else other

    def drive(self, departure):
        problem, kind, self.outcomes = self.problem, self.kind, []
        start, cost, slack = departure, 0, INF
        delayed = []  # For each earlier stop: the time without waiting since it, and the most delay since it.
        for at, (i, j) in enumerate(zip(self.route, self.route[1:])):
            stop, leg = problem.stops[j], problem.stops[i].service + problem.travel(kind, i, j)
            arrival, free = start + leg, start + problem.stops[i].service
            for one, its_leg in self.breaks:
                if its_leg == at:
                    if self.after(free, one.close):
                        return INF
                    free = self.later(free, one.open) + one.length
                    arrival = self.later(arrival, one.open) + one.length
            windows = [(kind.end_open, kind.close)] if j == problem.e else stop.windows
            ready = self.later(arrival, self.release(at + 1)) if j > problem.e else arrival
            opens, closes = next((one for one in windows if not self.after(ready, one[1])), windows[-1])
            worst = [ready]
            if problem.delay_budget:
                delayed = [(time + leg, delay + problem.delay(kind, i, j)) for time, delay in [*delayed, (start, 0)]]
                worst += [time + min(delay, problem.delay_budget) for time, delay in delayed]
            if stop.late_price is None and any(self.after(time, closes) for time in worst):
                return INF
            start = self.later(ready, opens)
            cost += stop.weight * start + (stop.late_price * (start - closes) if self.after(start, closes) else 0)
            slack = min(slack, closes - arrival)
        for one, its_leg in self.breaks:
            if its_leg is None and self.after(start, one.close) and self.after(one.lapse, departure):
                return INF
        if self.after(start - departure, kind.max_duration):
            return INF
        return {"makespan": start, "slack": -slack}.get(
            problem.objective, cost + kind.duration_cost * (start - departure)
        )
