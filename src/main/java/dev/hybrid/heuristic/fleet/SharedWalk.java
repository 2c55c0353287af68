package dev.hybrid.heuristic.fleet;

import java.util.Arrays;
import java.util.List;

/**
 * One walk that several lanes take together. Each tries steps on a copy of its own. The score is a sum over the routes,
 * so a step that was accepted there holds for all, unless another lane has changed one of its routes meanwhile.
 */
final class SharedWalk {
    /** A route as it was published, with its stops as in {@link Route#stops}. */
    private record Version(int vehicle, int[] stops) {
        static Version of(Route route) {
            return new Version(route.vehicle.index, Arrays.copyOf(route.stops, route.size + 1));
        }
    }

    private final Version[] routes;
    private volatile long changes;
    private volatile double[] prices;

    /** Begins at this lane's plan. */
    SharedWalk(FleetSolution fleet) {
        routes = Arrays.stream(fleet.routes).map(Version::of).toArray(Version[]::new);
        prices = fleet.evaluator.prices.price.clone();
    }

    /** One lane's copy. */
    final class Follower {
        private final FleetSolution fleet;
        private final Version[] known = new Version[routes.length];
        private final int[] behind = new int[routes.length];

        private long seen = -1;

        Follower(FleetSolution fleet) {
            this.fleet = fleet;
        }

        /** Takes in the other lanes' steps. */
        void catchUp() {
            if (seen == changes) {
                return;
            }
            int count = 0;
            synchronized (SharedWalk.this) {
                seen = changes;
                for (int index = 0; index < routes.length; index++) {
                    if (isBehind(index)) {
                        known[index] = routes[index];
                        behind[count++] = index;
                    }
                }
            }
            for (int at = 0; at < count; at++) {
                Version version = known[behind[at]];
                fleet.replace(
                        fleet.routes[behind[at]],
                        fleet.evaluator.vehicles[version.vehicle],
                        version.stops,
                        version.stops.length - 1);
            }
            fleet.commit();
        }

        @SuppressWarnings("ReferenceEquality") // A version is made once.
        private boolean isBehind(int index) {
            return known[index] != routes[index];
        }

        /** Shows the others the step that is about to be committed. Says false if it came too late. */
        boolean publish() {
            List<Route> touched = fleet.touched();
            int count = 0;
            for (int at = 0; at < touched.size(); at++) {
                behind[count] = touched.get(at).index;
                count += fleet.differs(touched.get(at)) ? 1 : 0;
            }
            return count == 0 || publish(count);
        }

        private boolean publish(int count) {
            synchronized (SharedWalk.this) {
                boolean current = seen == changes;
                for (int at = 0; at < count && !current; at++) {
                    if (isContested(behind[at]) || isBehind(behind[at])) {
                        return false;
                    }
                }
                for (int at = 0; at < count; at++) {
                    known[behind[at]] = Version.of(fleet.routes[behind[at]]);
                    routes[behind[at]] = known[behind[at]];
                }
                long next = changes + 1;
                changes = next;
                seen = current ? next : seen;
                return true;
            }
        }

        /** Whether the route may have taken what another lane took too: a vehicle, or a customer who was left out. */
        private boolean isContested(int index) {
            return fleet.evaluator.selective
                    || (fleet.evaluator.vehicles.length > 1 && fleet.hasNewVehicle(fleet.routes[index]));
        }

        /** Changes the prices, which all lanes share. */
        void adapt(Runnable change) {
            fleet.evaluator.prices.read(prices);
            change.run();
            prices = fleet.evaluator.prices.price.clone();
        }
    }
}
