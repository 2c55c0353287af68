package dev.hybrid.portfolio;

import dev.hybrid.result.Certificate;

/**
 * What one turn of work has shown about a part of a long proof.
 *
 * @param certificate a tree whose root stands for the part. With two children, it is that root alone, with its split
 * @param bound no plan of the part that is below the cutoff costs less
 * @param children 2 if the part was split, 1 if the work on it is to go on, and 0 if it is closed
 * @param state what the prover needs to take up the children. No bound rests on it
 */
public record PartProof(Certificate certificate, long bound, int children, byte[] state) {}
