package dev.hybrid.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.vroom.VroomReply;
import dev.hybrid.problem.InputException;
import dev.hybrid.report.NumberText;
import java.io.IOException;

/** A request that gets an error for an answer. */
final class Refusal extends RuntimeException {
    static final int BAD_INPUT = 400;
    static final int NO_TOKEN = 401;
    static final int NOT_FOUND = 404;
    static final int TOO_LARGE = 413;
    static final int BUSY = 429;
    static final int FAILED = 500;

    private static final long serialVersionUID = 1;

    final int status;

    /** The form's part or the query's key that caused it; empty if that is not known. */
    final String field;

    private final int vroomCode;
    private final int retrySeconds;

    Refusal(int status, String detail) {
        this(status, detail, "", 0, 0);
    }

    private Refusal(int status, String detail, String field, int vroomCode, int retrySeconds) {
        super(detail, null, false, false);
        this.status = status;
        this.field = field;
        this.vroomCode = vroomCode;
        this.retrySeconds = retrySeconds;
    }

    static Refusal of(String field, String detail) {
        return new Refusal(BAD_INPUT, detail, field, 0, 0);
    }

    static Refusal of(InputException error, String field) {
        return new Refusal(
                BAD_INPUT,
                String.valueOf(error.getMessage()),
                field,
                VroomReply.isRoutingError(error) ? VroomReply.ROUTING_ERROR : 0,
                0);
    }

    static Refusal busy(String cause, int seconds) {
        return new Refusal(BUSY, cause + " Try again in " + NumberText.count(seconds, "second") + ".", "", 0, seconds);
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStringField("detail", getMessage());
        if (!field.isEmpty()) {
            json.writeStringField("field", field);
        }
    }

    /** For VROOM's clients, it also has the members and the status that vroom-express gives. */
    Reply reply(boolean vroom) {
        Reply reply = Reply.object(vroom && vroomCode == VroomReply.ROUTING_ERROR ? FAILED : status, json -> {
            if (vroom) {
                json.writeNumberField("code", vroomCode());
                json.writeStringField("error", getMessage());
            }
            write(json);
        });
        return switch (status) {
            case BUSY -> reply.with("Retry-After", Integer.toString(retrySeconds));
            case NO_TOKEN -> reply.with("WWW-Authenticate", "Bearer");
            default -> reply;
        };
    }

    private int vroomCode() {
        return switch (status) {
            case TOO_LARGE -> VroomReply.TOO_LARGE;
            case BUSY, FAILED -> VroomReply.INTERNAL_ERROR;
            default -> Math.max(vroomCode, VroomReply.INPUT_ERROR);
        };
    }
}
