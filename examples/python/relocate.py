"""A search for `hybrid solve FILE --external 'python3 relocate.py {problem}'`.

It shortens one vehicle's latency by moving single stops, and starts anew from each better plan that it is sent.
"""

import json
import queue
import sys
import threading

with open(sys.argv[1], encoding="utf-8") as file:
    problem = json.load(file)
stops, matrix = problem["stops"], problem["matrix"]
number = {stop["id"]: at for at, stop in enumerate(stops)}


def latency(route):
    total = time = previous = 0
    for stop in route:
        time += stops[previous]["service"] + matrix[previous][stop]
        total += stops[stop]["weight"] * time
        previous = stop
    return total


def neighbours(route):
    for source, stop in enumerate(route):
        rest = route[:source] + route[source + 1 :]
        for target in range(len(route)):
            yield rest[:target] + [stop] + rest[target:]


def descend(route):
    while route is not None:
        print(json.dumps({"routes": [[stops[stop]["id"] for stop in route]]}), flush=True)
        value = latency(route)
        route = next((other for other in neighbours(route) if latency(other) < value - 1e-9), None)


def listen(plans):
    for line in sys.stdin.buffer:
        plans.put([number[stop] for stop in json.loads(line)["routes"][0]])


plans = queue.LifoQueue()
threading.Thread(target=listen, args=(plans,), daemon=True).start()
descend([at for at, stop in enumerate(stops) if stop["id"] not in (problem["depot"], problem["end"])])
while True:
    descend(plans.get())
