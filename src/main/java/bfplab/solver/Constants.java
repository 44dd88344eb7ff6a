package bfplab.solver;

/**
 * The constants that a method starts with. NaN marks one that it does not have.
 *
 * @param lipschitz L
 * @param alpha α_0, which is 1/ρ for the projection and extragradient methods
 * @param proximalStep c_0
 * @param contraction δ_0 as proven; 1 or more proves nothing
 */
public record Constants(double lipschitz, double alpha, double proximalStep, double contraction) {}
