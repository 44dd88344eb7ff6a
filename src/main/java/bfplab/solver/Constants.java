package bfplab.solver;

/**
 * The constants that a method starts with. NaN marks one that it does not have.
 *
 * @param lipschitz the Lipschitz constant L, which is infinite if none is known
 * @param alpha α_0, which is 1/ρ for the projection and extragradient methods
 * @param proximalStep the first proximal step c_0
 * @param contraction the proven contraction factor δ_0. A value of 1 or more proves nothing
 */
public record Constants(double lipschitz, double alpha, double proximalStep, double contraction) {}
