// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/dispersion/greenNaghdi.H"
#include "compat/released/dispersion/outerIteration.H"
#include "core/waves/waveMedium.H"
#include "core/model/flowParameters.H"

#include <algorithm>

namespace
{

constexpr double alpha = swm::dispersionParameter;

//- The matrix's norm of P is that of the accelerations which it gives. This much
//  of them changes a spreading hump by about 1e-4 of its waves' height.
constexpr double tolerance = 1e-3;

} // namespace


swm::greenNaghdi::greenNaghdi(const waveState& water, const double g) :
    water_(water), g_(g), G_(water), scale_(water.graph.size())
{
    forget();
}


void swm::greenNaghdi::forget()
{
    pressure_.assign(water_.graph.size(), 0);
    earlier_ = pressure_;
    nSolved_ = 0;
    gradient_.assign(water_.graph.size(), vec2{});
}


swm::multigrid& swm::greenNaghdi::ownSolver()
{
    return multigrid_ ? *multigrid_ : multigrid_.emplace(water_.graph);
}


double swm::greenNaghdi::curvature(const int cell) const
{
    const vec2& u = water_.u[cell];
    const vec2& du = water_.velocitySlope[0][cell];
    const vec2& dv = water_.velocitySlope[1][cell];
    const double overBed = water_.isLevel
        ? 0
        : u.x * dot(u, water_.bedCurvature[0][cell])
            + u.y * dot(u, water_.bedCurvature[1][cell]);

    // No wave that stands stretches faster than sqrt(g/h)/2. At a jump the term
    // would grow without bound as the mesh is refined.
    const double stretching =
        2 * (du.x * du.x + dv.y * dv.y + du.x * dv.y + du.y * dv.x);
    const double perDepth = water_.perDepth[cell];
    const double most = 0.5 * g_ * perDepth;

    return clamp(stretching, -most, most) + 1.5 * overBed * perDepth;
}


swm::vec2 swm::greenNaghdi::drift(const int cell) const
{
    // The theory is linear in the shear. Within this bound its short waves are
    // slower than the long ones that set the time step.
    const double mostSqr = g_ * water_.h[cell] / 4;

    const vec2 v =
        2.0 * water_.moments[cell][0] - 0.4 * water_.moments[cell][1];
    return dot(v, v) > mostSqr ? std::sqrt(mostSqr / dot(v, v)) * v : v;
}


double swm::greenNaghdi::stiffnessOf(const edgePressure& edge) const
{
    return edge.conductance / max(water_.h[edge.cell], dryDepth);
}


void swm::greenNaghdi::assemble(const breaking& waves)
{
    const cellGraph& graph = water_.graph;

    symmetricSystem& s = system_;
    s.diagonal.assign(graph.size(), 0);
    s.source.resize(graph.size());
    s.offDiagonal.assign(graph.nEdges(), 0);
    drifts_.resize(graph.size());
    accelerations_.resize(graph.size());
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        const double h = water_.h[cell];
        scale_[cell] = waves.unbrokenShare(cell)
            * std::sqrt(h * h * h * graph.inverseArea(cell) * (1.0 / 3));
        drifts_[cell] = drift(cell);
        s.source[cell] = graph.area(cell)
            * (curvature(cell) - waves.damping(cell) * water_.divergence[cell]);

        // At a jump, what the scheme gives as Du/Dt is mostly its own
        // dissipation
        const double steep = waves.steepShare(cell);
        accelerations_[cell] = (1 - steep) * water_.acceleration[cell]
            - (steep * g_) * water_.surfaceSlope[cell];
    }
    std::fill(s.source.begin() + graph.nCells(), s.source.end(), 0);
    graph.beyond().exchange(scale_);

    graph.forLinks(
        [&](const cellLink& l)
        {
            const auto w = G_.weightsOf(l);
            const double stiffness = alpha * G_.stiffnessOf(l);
            s.diagonal[l.owner] += stiffness * w.owner * w.owner;
            s.diagonal[l.neighbour] += stiffness * w.neighbour * w.neighbour;
            s.offDiagonal[l.edge] = -stiffness * w.owner * w.neighbour
                * scale_[l.owner] * scale_[l.neighbour];

            // The drift's term, upwinded. The half step has the drift of the
            // step before, which would otherwise feed the shortest waves.
            const double jump =
                water_.spreading[l.neighbour] - water_.spreading[l.owner];
            s.source[l.owner] +=
                max(dot(drifts_[l.owner], l.normal), 0.0) * jump;
            s.source[l.neighbour] +=
                min(dot(drifts_[l.neighbour], l.normal), 0.0) * jump;
        });

    // A given pressure enters as K has it: through G, or on a regular mesh
    // through the two-point Laplacian. Any other way would feed the waves.
    for (const edgePressure& e : given_)
    {
        s.diagonal[e.cell] += alpha * stiffnessOf(e);
        if (graph.isRegular())
        {
            s.source[e.cell] += alpha * stiffnessOf(e) * e.value;
        }
        else
        {
            const double volume =
                graph.area(e.cell) * max(water_.h[e.cell], dryDepth);
            accelerations_[e.cell] += (-alpha * e.value / volume) * e.normal;
        }
    }
    graph.beyond().exchange(accelerations_);
    G_.addAdjoint(accelerations_, s.source);

    for (const edgePressure& e : given_)
    {
        s.source[e.cell] -= dot(e.normal, accelerations_[e.cell]);
    }

    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        s.diagonal[cell] = 1 + s.diagonal[cell] * scale_[cell] * scale_[cell];
        s.source[cell] *= scale_[cell];
    }
}


void swm::greenNaghdi::multiply(
    const std::vector<double>& x, std::vector<double>& result)
{
    const cellGraph& graph = water_.graph;

    trial_.resize(graph.size());
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        trial_[cell] = scale_[cell] * x[cell];
    }
    graph.beyond().exchange(trial_);

    G_.stiffness(trial_, result, given_);
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        result[cell] = x[cell] + alpha * scale_[cell] * result[cell];
    }
}


void swm::greenNaghdi::solve(const breaking& waves, const systemSolver& solver)
{
    const int nCells = water_.graph.nCells();
    assemble(waves);

    for (int cell = 0; cell < nCells; ++cell)
    {
        // The first solution is for the start of a step, and not its middle
        double& p = pressure_[cell];
        const double guess = nSolved_ > 2 ? 2 * p - earlier_[cell] : p;
        earlier_[cell] = p;
        p = std::abs(guess) < 1e15 * scale_[cell] ? guess / scale_[cell] : 0;
    }
    nSolved_ = min(nSolved_ + 1, 3);

    linearOperator exact;
    if (!water_.graph.isRegular())
    {
        exact = [this](const auto& x, auto& result) { multiply(x, result); };
    }

    if (!solver)
    {
        ownSolver().solve(system_, pressure_, tolerance, exact);
    }
    else if (exact)
    {
        solveByOuterIteration(water_.graph, exact, system_, solver, pressure_);
    }
    else
    {
        solver(system_, pressure_);
    }

    // No more than the hydrostatic pressure: water cannot pull
    for (int cell = 0; cell < nCells; ++cell)
    {
        const double most = g_ * water_.h[cell] * water_.h[cell] / 2;
        pressure_[cell] =
            std::clamp(scale_[cell] * pressure_[cell], -most, most);
    }
    water_.graph.beyond().exchange(pressure_);
    G_.gradient(pressure_, gradient_);

    for (const edgePressure& e : given_)
    {
        const double atEdge = waves.unbrokenShare(e.cell) * e.value;
        gradient_[e.cell] +=
            ((atEdge - pressure_[e.cell]) / water_.graph.area(e.cell))
            * e.normal;
    }
}
