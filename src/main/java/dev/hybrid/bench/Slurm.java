package dev.hybrid.bench;

import dev.hybrid.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Submits job arrays: a proof's workers, or a campaign's shards with a report that waits for them.
 *
 * @param command the words that start hybrid on a node
 * @param options the user's own for sbatch, which override ours
 */
public record Slurm(List<String> command, List<String> options, Path folder) {
    private static final List<String> FLAGS = List.of("--slurm", "--jobs", "--sbatch");
    private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(;\\S+)?$");

    /** The words that start this JVM's program again, with the user's options split as the launcher splits them. */
    public static List<String> java(@Nullable String javaOptions, Class<?> main) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.add("-XX:+UseSerialGC");
        if (javaOptions != null && !javaOptions.isBlank()) {
            words.addAll(List.of(javaOptions.strip().split("\\s+", -1)));
        }
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return words;
    }

    /** A command's arguments for its jobs: without its name, and without the flags that submit them. */
    public static List<String> withoutItsFlags(List<String> given) {
        List<String> arguments = new ArrayList<>();
        for (int at = 1; at < given.size(); at++) {
            String word = given.get(at);
            if (!FLAGS.contains(word.split("=", 2)[0])) {
                arguments.add(word);
            } else if (!word.contains("=") && !word.equals("--slurm")) {
                at++;
            }
        }
        return arguments;
    }

    /** Returns the id of the array. The arguments are those of bench. */
    public String submitShards(List<String> arguments, int shards, int threads) throws InterruptedException {
        return submitArray(
                "bench", "--shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\" " + quoted(arguments), shards, threads);
    }

    /** The same for prove. */
    public String submitWorkers(List<String> arguments, int workers, int threads) throws InterruptedException {
        return submitArray("prove", quoted(arguments), workers, threads);
    }

    private String submitArray(String name, String arguments, int jobs, int threads) throws InterruptedException {
        if (options.stream().anyMatch(option -> option.matches("(--array|--wrap|-a).*") || !option.startsWith("-"))) {
            throw new InputException("Give --sbatch one option at a time, as in --sbatch=--time=30."
                    + " The array and the script are hybrid's to set; use --jobs.");
        }
        return sbatch(
                List.of(
                        "--job-name=hybrid-" + name,
                        "--array=1-" + jobs,
                        "--cpus-per-task=" + threads,
                        log("slurm-%A_%a.log")),
                List.of(),
                name + " " + arguments);
    }

    /** Returns the id of the job that reports once the array has ended. */
    public String submitReport(String array) throws InterruptedException {
        return sbatch(
                List.of("--job-name=hybrid-report", log("slurm-%j.log")),
                List.of("--dependency=afterany:" + array),
                "report " + quoted(List.of(folder.toAbsolutePath().toString())));
    }

    private String log(String pattern) {
        return "--output=" + folder.toAbsolutePath().toString().replace("%", "%%") + "/" + pattern;
    }

    private String sbatch(List<String> defaults, List<String> fixed, String rest) throws InterruptedException {
        List<String> words = Stream.of(List.of("sbatch", "--parsable"), defaults, options, fixed)
                .flatMap(List::stream)
                .toList();
        String script =
                "#!/bin/sh\ncd " + quoted(List.of(Path.of("").toAbsolutePath().toString())) + " || exit\nexec "
                        + quoted(command) + " " + rest + "\n";
        Process process;
        try {
            process = new ProcessBuilder(words).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new InputException(
                    "sbatch cannot be started. Run this on a machine that can submit to Slurm, or leave out --slurm.");
        }
        String said = exchange(process, script);
        Matcher job = JOB.matcher(said);
        if (process.waitFor() != 0 || !job.find()) {
            throw new InputException("sbatch refused the job: " + said.strip() + ". Check the --sbatch options.");
        }
        return job.group(1);
    }

    /** A process that refuses its options closes the pipe, and says why on its output. */
    private static String exchange(Process process, String script) {
        String trouble = "";
        try (OutputStream in = process.getOutputStream()) {
            in.write(script.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            trouble = " (it did not read the script)";
        }
        try (InputStream out = process.getInputStream()) {
            return new String(out.readAllBytes(), StandardCharsets.UTF_8) + trouble;
        } catch (IOException e) {
            return e.toString();
        }
    }

    /** The shell takes everything between single quotes as it stands. */
    static String quoted(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
