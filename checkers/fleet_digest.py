"""The section "The digest" of docs/certificates.md, for a problem of whole numbers. All decimals are 0."""
from common import digest
from fleet_problem import INF, breaks, number, skills, windows


def problem_digest(problem):
    stream = [*problem.ids, problem.origin, 0, *column_stream(problem)]
    for j in problem.customers:
        stream += ["required", problem.stops[j].row] if problem.entry(j).get("required") else []
    stream += matrix_stream(problem, problem.times[problem.types[0].profile])
    if problem.delays:
        stream += ["delays", *matrix_stream(problem, problem.delays)]
    for j in problem.customers:
        stop, name = problem.entry(j), problem.ids[problem.stops[j].row]
        ends = [float(end) for window in windows(stop) for end in window]
        stream += ["windows", name, len(ends), *ends] if len(ends) > 2 else []
        stream += [item for skill in sorted(skills(stop)) for item in ("skill", name, skill)]
        for key in "latePrice", "penalty":
            stream += [key, name, float(stop[key])] if key in stop else []
    for vehicle in problem.fleet if "fleet" in problem.given else []:
        kind = problem.type_of[vehicle["id"]]
        stream += ["vehicle", vehicle["id"], problem.ids[kind.start], "" if kind.end is None else problem.ids[kind.end]]
        stream += map(float, (vehicle["open"], vehicle["close"], kind.capacity[0], kind.max_duration))
        stream += float(kind.fixed_cost), float(kind.travel_cost)
        stream += [item for skill in sorted(skills(vehicle)) for item in ("skill", skill)]
        stream += [item for one in breaks(vehicle) for item in ("break", *map(float, one))]
    return digest(stream + goods_stream(problem))


def column_stream(problem):
    """Step 3."""
    first, latest = problem.types[0], max(kind.close for kind in problem.types)
    start, end = {}, {"close": latest, "weight": int(problem.count_return)}
    if "fleet" not in problem.given:
        start["close"] = problem.hours(first.start)[-1][1]
        end["open"] = 0 if first.end is None else problem.hours(first.end)[0][0]
    columns = [(first.start, start)]
    for j in range(1, len(problem.stops)):
        stop = problem.stops[j]
        own = {
            "open": stop.windows[0][0],
            "close": stop.windows[-1][1],
            "service": stop.service,
            "demand": stop.delivery[0],
        }
        if j < problem.e:
            own.update((key, number(problem.entry(j).get(key))) for key in ("weight", "prize"))
        columns.append((first.start if first.end is None else first.end, end) if j == problem.e else (stop.row, own))
    stream = []
    for key in "open", "close", "service", "demand", "weight", "prize":
        skipped = INF if key == "close" else 0
        stream += [
            item for row, own in columns if own.get(key, skipped) != skipped for item in (key, row, own[key], 0)
        ]
    return stream


def matrix_stream(problem, matrix):
    cells = [cell for row in matrix for cell in row]
    no_road = (max(set(cells) - {INF}) + max(number(stop.get("service")) for stop in problem.rows)) * len(matrix) + 1
    return ["MATRIX", 0, *(no_road if cell == INF else cell for cell in cells)]


def goods_stream(problem):
    """Step 10."""
    several = len(problem.dimensions) > 1
    stream = ["dimensions", "", len(problem.dimensions), *problem.dimensions] if several else []
    for j in problem.customers:
        stop, entry, name = problem.stops[j], problem.entry(j), problem.ids[problem.stops[j].row]
        named = sorted(map(str, entry.get("vehicles", [])))
        stream += ["demands", name, *map(float, stop.delivery)] if several and any(stop.delivery) else []
        stream += ["pickup", name, *map(float, stop.pickup)] if any(stop.pickup) else []
        stream += ["release", name, float(entry["release"])] if entry.get("release") else []
        stream += ["vehicles", name, len(named), *named] if named else []
    for shipment in problem.shipments:
        stream += ["shipment", *(problem.ids[problem.stops[j].row] for j in shipment[:2]), *map(float, shipment.amount)]
    for vehicle in problem.fleet if "fleet" in problem.given else problem.fleet[:1]:
        name, kind = vehicle["id"], problem.type_of[vehicle["id"]]
        stream += ["capacities", name, *map(float, kind.capacity)] if several else []
        if "maxStops" in vehicle or "maxDistance" in vehicle:
            stream += ["limits", name, number(vehicle.get("maxStops"), 2**31 - 1), float(kind.max_distance), INF]
        prices = [float(vehicle.get(key, 0)) for key in ("distanceCost", "durationCost")]
        stream += ["prices", name, *prices, 0.0, 0.0] if any(prices) else []
        for key, names in ("reloads", [problem.ids[row] for row in vehicle["reloads"]]), (
            "first",
            vehicle.get("first", []),
        ):
            stream += [key, name, len(names), *map(str, names)] if names else []
        stream += ["profile", name, list(problem.times).index(kind.profile)] if len(problem.times) > 1 else []
    for row in problem.reload_rows:
        stream += ["hours", problem.ids[row], *(float(end) for window in windows(problem.rows[row]) for end in window)]
    for index, times in enumerate(problem.times.values()):
        stream += ["times", index, *matrix_stream(problem, times)] if index else []
        stream += ["distances", index, *matrix_stream(problem, problem.distances)] if problem.distances else []
    return stream
