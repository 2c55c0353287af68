package dev.hybrid.request;

import dev.hybrid.io.vroom.VroomPlan;

/** What an input asks a front end for. */
public sealed interface Task permits RoutingTask, Task.Timing {
    /** VROOM's plan mode, which needs no solve. */
    record Timing(VroomPlan plan) implements Task {}
}
