package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import java.math.BigInteger;
import java.util.List;

/**
 * One of the steps that a request gives a vehicle, or of a route in a reply.
 *
 * @param id 0 for the start and the end
 */
record VroomStep(Json source, String type, BigInteger id) {
    static final String START = "start";
    static final String BREAK = "break";
    static final String END = "end";

    private static final List<String> TASKS = List.of(VroomJob.JOB, VroomJob.PICKUP, VroomJob.DELIVERY);

    static List<VroomStep> read(Json owner) {
        return owner.get("steps").list().stream().map(VroomStep::readOne).toList();
    }

    private static VroomStep readOne(Json step) {
        String type = step.get("type").text();
        if (!TASKS.contains(type) && !List.of(START, BREAK, END).contains(type)) {
            throw step.get("type")
                    .error("a step has the \"type\" " + Tokens.quote(type)
                            + ". Give start, job, pickup, delivery, break or end.");
        }
        String key = step.get("id").isNull() && !step.get("job").isNull() ? "job" : "id";
        boolean numbered =
                TASKS.contains(type) || (type.equals(BREAK) && !step.get(key).isNull());
        return new VroomStep(step, type, numbered ? VroomValues.id(step, key) : BigInteger.ZERO);
    }

    /** The keys of the tasks among the steps. */
    static List<String> tasks(List<VroomStep> steps) {
        return steps.stream().filter(VroomStep::isTask).map(VroomStep::key).toList();
    }

    boolean isTask() {
        return TASKS.contains(type);
    }

    boolean isStartOrEnd() {
        return type.equals(START) || type.equals(END);
    }

    String key() {
        return VroomJob.key(type, id);
    }
}
