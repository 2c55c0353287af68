#!/usr/bin/env python3
"""Checks a result of hybrid that has a `pricing` certificate, as docs/pricing.md defines it.

Usage: check_pricing.py PROBLEM.json RESULT.json
Exit 0: the result holds. Exit 1: it does not. Exit 2: the input is outside what this checker reads.
The problem has whole numbers, a matrix, and about ten customers. The proof is replayed in unbounded integers.
"""
import math
import sys
from collections import namedtuple

from common import integers, main, require
from fleet_digest import problem_digest
from fleet_problem import INF, Problem, support
from fleet_routes import plan_cost
from pricing_graph import FIRST_LOAD, STOPS, Aim, Graph, ceil_div, customer_use
from pricing_routes import RelaxedRoutes, real_routes

MOST_CUSTOMERS = 16  # The searches and the closing keep a value for each set of customers.

# The count of a split is at most `limit` if `sign` is 1, and at least that if it is -1.
Decision = namedtuple("Decision", "group stops sign limit")
# A priced row on the entries into `stops`, or on the routes if it has none. Each adds tolls[group] to a reduced cost.
Row = namedtuple("Row", "stops tolls")
SubsetRow = namedtuple("SubsetRow", "stops memory price")
# For each group, `arcs` has the arcs left, and `listed`, unless it is None, a cost for each set of customers.
Node = namedtuple("Node", "bound decisions arcs listed")


def integer(value, name, least=-INF):
    require(type(value) is int and value >= least, f"{name} is out of range")
    return value


class Replay:
    def __init__(self, problem, certificate, claim):
        self.problem, self.aim = problem, Aim(problem, claim)
        self.scale, groups = integer(certificate["scale"], "the scale", 1), certificate["groups"]
        members = sorted(number for group in groups for number in group)
        require(all(groups) and members == list(range(len(problem.types))), "not each type is in exactly one group")
        self.graphs = [Graph(self.aim, group) for group in groups]
        self.nodes = iter(certificate["tree"])

    def holds(self):
        bound = self.visit(Node(-INF, [], [set(graph.arcs) for graph in self.graphs], None), 0)
        require(next(self.nodes, None) is None, "the tree has nodes left over")
        return bound >= self.aim.cutoff

    def visit(self, node, depth):
        """Reads a subtree, and returns its bound."""
        stated = next(self.nodes, None)
        require(stated is not None and depth < 500, "the tree is cut short or too deep")
        for step in stated["steps"]:
            if node.bound < self.aim.cutoff:
                node = self.step(node, step)
        split = stated.get("split")
        if split is None:
            return node.bound
        group, stops, most = (
            split["group"],
            self.customers(split["stops"]),
            integer(split["most"], "a split's limit", 0),
        )
        require(integer(group, "a split's group", -1) < len(self.graphs), "a split names no group")
        first = self.visit(node._replace(decisions=[*node.decisions, Decision(group, stops, 1, most)]), depth + 1)
        second = self.visit(node._replace(decisions=[*node.decisions, Decision(group, stops, -1, most + 1)]), depth + 1)
        return min(first, second)

    def customers(self, stops):
        valid = all(type(j) is int and j in self.problem.customers for j in stops) and len(set(stops)) == len(stops)
        require(valid, "a set of stops is not one of distinct customers")
        return frozenset(stops)

    def step(self, node, step):
        """The sections "Rows" and "What a step does"."""
        use, unit = step["use"], self.aim.unit
        require(use in ("bound", "fix", "list", "close"), "a step has an unknown use")
        prices = Prices(self, node, step)
        if node.listed is None:
            require(use != "close", "a step closes before the routes are listed")
            require(len(step.get("graphs", [])) == len(self.graphs), "a step lacks one graph for each group")
            tolls = [prices.arc_tolls(g, node.arcs[g], stated["resources"]) for g, stated in enumerate(step["graphs"])]
            least = [self.least(step, g, tolls[g], prices.subset_rows) for g in range(len(self.graphs))]
        else:
            reduced = [
                {one: prices.listed_cost(g, one, cost) for one, cost in routes.items()}
                for g, routes in enumerate(node.listed)
            ]
            least = [min([0, *costs.values()]) for costs in reduced]
        value = prices.constant + sum(self.vehicles(node, g) * least[g] for g in range(len(self.graphs)))
        node = node._replace(bound=max(node.bound, unit * ceil_div(value, self.scale * unit)))
        if node.bound >= self.aim.cutoff:
            return node
        thresholds = [self.scale * unit * ((self.aim.cutoff - 1) // unit) + 1 - value + own for own in least]
        if node.listed is not None:
            listed = [
                {one: cost for one, cost in routes.items() if reduced[g][one] < thresholds[g]}
                for g, routes in enumerate(node.listed)
            ]
            return node._replace(
                listed=listed, bound=max(node.bound, self.close(listed)) if use == "close" else node.bound
            )
        if use == "bound":
            return node
        routes = [
            real_routes(self.aim, graph, tolls[g], self.scale, prices.subset_rows, thresholds[g])
            for g, graph in enumerate(self.graphs)
        ]
        if use == "fix":
            return node._replace(arcs=[{arc for route, _ in own for arc in zip(route, route[1:])} for own in routes])
        require(all(len(graph.kinds) == 1 for graph in self.graphs), "routes are listed for a group of several types")
        return node._replace(
            listed=[*map(self.cheapest, routes)], decisions=[one for one in node.decisions if not one.stops]
        )

    def vehicles(self, node, g):
        limits = [one.limit for one in node.decisions if one.sign == 1 and not one.stops and one.group in (g, -1)]
        return min([self.graphs[g].vehicles, *limits])

    def least(self, step, g, tolls, subset_rows):
        """The stated L(g), once no relaxed route is below it."""
        problem, stated, ng_sets = self.problem, step["graphs"][g], step["ngSets"]
        least, grain = integer(stated["least"], "a least reduced cost"), integer(stated["grain"], "a grain", 1)
        require(least <= 0, "a least reduced cost is positive")
        require(len(ng_sets) >= len(problem.stops), "a step lacks one ng-set for each place")
        # The places to reload have the certificate's last numbers.
        numbers = [*range(problem.e + 1), *range(len(ng_sets) - len(problem.reloads), len(ng_sets))]
        memories = [sum(1 << v for v in self.customers(ng_sets[number])) for number in numbers]
        rows = [
            row._replace(memory={j for j, number in enumerate(numbers) if number in row.memory}) for row in subset_rows
        ]
        tracked = {one["number"]: one["grain"] for one in stated["resources"] if one["tracked"]}
        routes = RelaxedRoutes(self.graphs[g], tolls, self.scale, rows, memories, grain, tracked, stated["shipments"])
        require(routes.timed or tracked, "neither time nor a resource limits a route")
        require(not routes.any_below(least), "a relaxed route is below the least reduced cost")
        return least

    def cheapest(self, routes):
        costs = {}
        for route, cost in routes:
            served = frozenset(j for j in route if j in self.problem.customers)
            costs[served] = min(cost, costs.get(served, cost))
        return costs

    def close(self, listed):
        """The least cost of a plan of listed routes. The vehicles take a route or none in turn."""
        plans = {frozenset(): 0}
        for graph, routes in zip(self.graphs, listed):
            for _ in range(graph.vehicles):
                for served, cost in list(plans.items()):
                    for route, more in routes.items():
                        if served.isdisjoint(route):
                            plans[served | route] = min(cost + more, plans.get(served | route, INF))
        stops, customers = self.problem.stops, self.problem.customers
        return min(cost + sum(stops[j].penalty for j in customers if j not in served) for served, cost in plans.items())


class Prices:
    """The rows of one step: their sum P as `constant`, and what they add to a route's reduced cost."""

    def __init__(self, replay, node, step):
        self.problem, self.graphs, self.scale = replay.problem, replay.graphs, replay.scale
        self.required, self.multipliers, self.rows, self.subset_rows = replay.aim.required, step["multipliers"], [], []
        require(integers(self.multipliers, self.problem.e), "a step lacks one multiplier for each stop")
        self.constant = sum(
            price if j in self.required else min(price, self.scale * self.problem.stops[j].penalty)
            for j, price in enumerate(self.multipliers) if j
        )
        decisions = [] if step["use"] == "close" else node.decisions
        require(len(step["decisions"]) == len(decisions), "a step lacks one price for each decision")
        for decision, price in zip(decisions, step["decisions"]):
            toll = decision.sign * integer(price, "a decision's price", 0)
            self.constant -= toll * decision.limit
            self.rows.append(Row(decision.stops, [toll * (decision.group in (g, -1)) for g in range(len(self.graphs))]))
        for cut in step["capacityCuts"]:
            require(node.listed is None or not self.problem.reloads, "listed routes with reloads have a capacity cut")
            self.add_cut(replay.customers(cut["stops"]), cut)
        for row in step["subsetRows"]:
            stops, price = replay.customers(row["stops"]), integer(row["price"], "a subset row's price", 0)
            self.constant -= price * (len(stops) // 2)
            self.subset_rows.append(SubsetRow(stops, row["memory"], price))

    def add_cut(self, stops, cut):
        resource, limit, price = (integer(cut[key], f"a cut's {key}", 0) for key in ("resource", "limit", "price"))
        unit = integer(cut["unit"], "a cut's unit", 1)
        loads = range(FIRST_LOAD, FIRST_LOAD + 2 * len(self.problem.dimensions))
        require(resource == STOPS or resource in loads, "a cut is on a resource that customers do not use")
        need = sum(customer_use(self.problem, resource, j) for j in stops & self.required)
        require(limit <= ceil_div(need, unit), "a cut's limit is more than its customers need")
        self.constant += price * limit
        entries = [min(limit, ceil_div(graph.limits.get(resource, limit * unit), unit)) for graph in self.graphs]
        self.rows.append(Row(stops, [-price * entry for entry in entries]))

    def arc_tolls(self, g, arcs, resources):
        graph, problem = self.graphs[g], self.problem
        tolls = {
            (i, j): sum(
                row.tolls[g] for row in self.rows if (j in row.stops and i not in row.stops if row.stops else i == 0)
            )
            - (self.multipliers[j] if j in problem.customers else 0)
            for i, j in sorted(arcs)
        }
        for resource in resources:
            number, grain = integer(resource["number"], "a resource"), integer(resource["grain"], "a grain", 1)
            price = integer(resource["price"], "a resource's price", 0)
            require(number in graph.limits, "a step names a resource without a limit")
            for i, j in tolls:
                renewed = i == 0 or number >= FIRST_LOAD and i in problem.reloads
                tolls[i, j] += price * (graph.use(number, i, j) // grain - renewed * (graph.limits[number] // grain))
        return tolls

    def listed_cost(self, g, served, cost):
        reduced = self.scale * cost - sum(self.multipliers[j] for j in served)
        reduced += sum(row.tolls[g] for row in self.rows if served & row.stops or not row.stops)
        return reduced + sum(row.price * (len(served & row.stops) // 2) for row in self.subset_rows)


def check(instance, result):
    """Returns what was proven, or raises."""
    options, certificate, status = result["problem"], result["certificate"], result["status"]
    support((certificate.get("kind"), certificate.get("format")) == ("pricing", 1), "no pricing certificate")
    problem = Problem(instance, options)
    support(problem.e - 1 <= MOST_CUSTOMERS, f"more than {MOST_CUSTOMERS} customers")
    require(problem_digest(problem) == options["digest"], "the digests differ")
    require(status in ("optimal", "feasible", "infeasible", "unknown"), f"the status is {status}")
    sign = -1 if problem.objective in ("slack", "prize") else 1
    support(status == "infeasible" or result["bound"] is not None, "no bound")
    claim = INF if status == "infeasible" else math.ceil(sign * result["bound"])
    if status in ("optimal", "feasible"):
        cost = plan_cost(problem, result["routes"], result["vehicles"])
        require(sign * result["objective"] == cost, f"the objective is not the plan's value, {sign * cost}")
        require(status != "optimal" or claim == cost, "the status is optimal, but the bound is not the objective")
    require(Replay(problem, certificate, claim).holds(), "the certificate does not reach the claim")
    if status == "infeasible":
        return "There is no plan."
    proven = "The plan is optimal" if status == "optimal" else "The bound holds"
    flags = "".join(f", with {key} set to {options[key]}" for key in options["flags"])
    return f"{proven}: no plan's {problem.objective} is {'below' if sign == 1 else 'above'} {sign * claim}{flags}."


if __name__ == "__main__":
    sys.exit(main(check, __doc__))
