package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Who is to blame when the server's memory runs out. */
class MemoryTest {
    private static final long MEGABYTE = 1 << 20;

    private final SolveQueue queue = new SolveQueue(LocalServer.USUAL);
    private final UploadMemory uploads = new UploadMemory(LocalServer.USUAL, 4 * MEGABYTE);
    private final Failures failures = new Failures(queue, uploads, line -> {});
    private final long began = System.nanoTime();

    private Reply outOfMemory(long since) {
        return failures.blame(new OutOfMemoryError(), since).reply(false);
    }

    @Test
    void aRequestThatWasAloneIsTooLarge() {
        uploads.take(0, MEGABYTE);
        queue.admit().close();
        assertThat(outOfMemory(began).status()).isEqualTo(413);
    }

    @Test
    void besideAnotherSolveItIsToldToComeBack() {
        SolveQueue.Ticket other = queue.admit();
        queue.admit().close();
        assertThat(outOfMemory(began).status()).isEqualTo(429);
        assertThat(outOfMemory(began).headers()).containsEntry("Retry-After", "1");
        other.close();
        assertThat(outOfMemory(began).status()).as("though the other has ended").isEqualTo(429);
        assertThat(outOfMemory(System.nanoTime()).status()).as("a later one").isEqualTo(413);
    }

    @Test
    void uploadsShareAPartOfTheHeapThatALoneOrASmallOneMayExceed() {
        assertThat(uploads.take(0, MEGABYTE)).isTrue();
        assertThat(uploads.take(0, 100)).isTrue();
        assertThat(uploads.take(100, MEGABYTE)).isFalse();
        assertThat(outOfMemory(began).status()).isEqualTo(429);
        uploads.release(100 + MEGABYTE);
        assertThat(uploads.take(MEGABYTE, 100)).isTrue();
    }
}
