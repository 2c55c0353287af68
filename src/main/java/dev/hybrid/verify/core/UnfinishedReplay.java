package dev.hybrid.verify.core;

/** The replay ran out of time or memory. The certificate may still be right. */
public final class UnfinishedReplay extends Exception {
    private static final long serialVersionUID = 1;

    public UnfinishedReplay(String reason) {
        super(reason);
    }
}
