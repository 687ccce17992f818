// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/greenNaghdi.H"
#include "dispersion/outerIteration.H"
#include "dispersion/waveMedium.H"
#include "kernels/flowParameters.H"

#include <algorithm>

namespace
{

constexpr double alpha = swm::dispersionParameter;

} // namespace


swm::greenNaghdi::greenNaghdi(const waveState& water, const double g) :
    water_(water), g_(g), G_(water), scale_(water.graph.size())
{
    forget();
}


void swm::greenNaghdi::forget()
{
    pressure_.assign(water_.graph.size(), 0);
    gradient_.assign(water_.graph.size(), vec2{});
}


double swm::greenNaghdi::curvature(const int cell) const
{
    const vec2& u = water_.u[cell];
    const vec2& du = water_.velocitySlope[0][cell];
    const vec2& dv = water_.velocitySlope[1][cell];
    const double overBed = u.x * dot(u, water_.bedCurvature[0][cell])
        + u.y * dot(u, water_.bedCurvature[1][cell]);

    // No wave that stands stretches faster than sqrt(g/h)/2. At a jump the term
    // would grow without bound as the mesh is refined.
    const double stretching =
        2 * (du.x * du.x + dv.y * dv.y + du.x * dv.y + du.y * dv.x);
    const double h = max(water_.h[cell], dryDepth);

    return std::clamp(stretching, -0.5 * g_ / h, 0.5 * g_ / h)
        + 1.5 * overBed / h;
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

    // By edge means, as the force is. Otherwise this term gives energy to noise
    // on an irregular mesh.
    graph.byEdgeMeans(
        spreading_,
        [this](const cellLink& l)
        { return dot(l.normal, water_.u[l.neighbour] - water_.u[l.owner]); });
    graph.beyond().exchange(spreading_);
    graph.byEdgeMeans(
        spreadingSlope_,
        [this](const cellLink& l)
        { return (spreading_[l.neighbour] - spreading_[l.owner]) * l.normal; });

    symmetricSystem& s = system_;
    s.diagonal.assign(graph.size(), 0);
    s.source.assign(graph.size(), 0);
    drifts_.resize(graph.size());
    s.offDiagonal.assign(graph.nEdges(), 0);
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        const double h = water_.h[cell];
        scale_[cell] = waves.unbrokenShare(cell)
            * std::sqrt(h * h * h / (3 * graph.area(cell)));
        drifts_[cell] = drift(cell);
        s.source[cell] = graph.area(cell)
            * (curvature(cell) + dot(drifts_[cell], spreadingSlope_[cell])
               - waves.damping(cell) * water_.divergence[cell]);
    }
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

            // The half step has the drift of the step before, which would feed
            // the shortest waves. Upwinding stops that.
            const double jump =
                0.5 * (spreading_[l.neighbour] - spreading_[l.owner]);
            s.source[l.owner] +=
                std::abs(dot(drifts_[l.owner], l.normal)) * jump;
            s.source[l.neighbour] -=
                std::abs(dot(drifts_[l.neighbour], l.normal)) * jump;
        });

    // At a jump, what the scheme gives as Du/Dt is mostly its own dissipation
    accelerations_.resize(graph.size());
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        const double steep = waves.steepShare(cell);
        accelerations_[cell] = (1 - steep) * water_.acceleration[cell]
            - (steep * g_) * water_.surfaceSlope[cell];
    }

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
        double& p = pressure_[cell];
        p = std::abs(p) < 1e15 * scale_[cell] ? p / scale_[cell] : 0;
    }

    if (water_.graph.isRegular())
    {
        solver(system_, pressure_);
    }
    else
    {
        solveByOuterIteration(
            water_.graph,
            [this](const auto& x, auto& result) { multiply(x, result); },
            system_,
            solver,
            pressure_);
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
