// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/greenNaghdi.H"
#include "kernels/flowParameters.H"

#include <algorithm>

namespace swm
{
namespace
{

//- Keeps the phase speed within 0.5 % of Airy's up to kh = 3
constexpr double alpha = 7.0 / 6;

//- The slopes of the two components of a vector field
void slopesOf(
    const std::vector<vec2>& field,
    const cellGraph& graph,
    std::array<std::vector<vec2>, 2>& slopes)
{
    graph.slope(
        slopes[0],
        [&](const cellLink& l)
        { return field[l.neighbour].x - field[l.owner].x; });
    graph.slope(
        slopes[1],
        [&](const cellLink& l)
        { return field[l.neighbour].y - field[l.owner].y; });
}

} // namespace
} // namespace swm


swm::greenNaghdi::greenNaghdi(
    const edgeMesh& mesh,
    halo& beyond,
    std::vector<double> bed,
    const std::vector<int>& besideOpenEdge,
    const double g) :
    graph_(mesh, beyond),
    besideOpenEdge_(mesh.nCells()),
    g_(g),
    bed_(std::move(bed))
{
    for (const int cell : besideOpenEdge)
    {
        besideOpenEdge_[cell] = true;
    }

    const int size = graph_.size();
    bed_.resize(size);
    beyond.exchange(bed_);

    // A cliff is beyond these equations, and counts as a steep slope
    std::vector<vec2> bedSlope;
    graph_.slope(
        bedSlope,
        [this](const cellLink& l)
        {
            return std::clamp(
                bed_[l.neighbour] - bed_[l.owner], -l.distance, l.distance);
        });
    slopesOf(bedSlope, graph_, bedCurvature_);

    water_ = {
        std::vector<double>(size),
        std::vector<double>(size),
        std::vector<vec2>(size),
        {},
        std::vector<double>(size)};
    system_.scale.resize(size);
    system_.offDiagonal.resize(mesh.edges.size());
    forget();
}


void swm::greenNaghdi::forget()
{
    pressure_.assign(graph_.size(), 0);
    force_.assign(graph_.size(), vec2{});
}


swm::greenNaghdi::linkWeights swm::greenNaghdi::weightsOf(
    const cellLink& link) const
{
    const double depth = (water_.h[link.owner] + water_.h[link.neighbour]) / 2;
    const double tilt = 0.75
        * std::clamp(bed_[link.neighbour] - bed_[link.owner],
                     -link.distance,
                     link.distance)
        / depth;
    return {1 - tilt, 1 + tilt, depth};
}


void swm::greenNaghdi::readWater()
{
    graph_.beyond().exchange(water_.h);
    graph_.beyond().exchange(water_.u);
    std::transform(
        water_.h.begin(),
        water_.h.end(),
        bed_.begin(),
        water_.eta.begin(),
        std::plus());

    for (cellLink& link : graph_.links())
    {
        link.isOpen = min(water_.h[link.owner], water_.h[link.neighbour])
            > dryDepth + std::abs(bed_[link.neighbour] - bed_[link.owner]);
    }

    graph_.slope(
        water_.surfaceSlope,
        [this](const cellLink& l)
        { return water_.eta[l.neighbour] - water_.eta[l.owner]; });
    slopesOf(water_.u, graph_, velocitySlope_);
    for (int cell = 0; cell < graph_.nCells(); ++cell)
    {
        water_.divergence[cell] =
            velocitySlope_[0][cell].x + velocitySlope_[1][cell].y;
    }
}


double swm::greenNaghdi::curvature(const int cell) const
{
    const vec2& u = water_.u[cell];
    const vec2& du = velocitySlope_[0][cell];
    const vec2& dv = velocitySlope_[1][cell];
    const double overBed = u.x * dot(u, bedCurvature_[0][cell])
        + u.y * dot(u, bedCurvature_[1][cell]);

    // No wave that stands stretches faster than sqrt(g/h)/2. At a jump the term
    // would grow without bound as the mesh is refined.
    const double stretching =
        2 * (du.x * du.x + dv.y * dv.y + du.x * dv.y + du.y * dv.x);
    const double h = max(water_.h[cell], dryDepth);
    return std::clamp(stretching, -0.5 * g_ / h, 0.5 * g_ / h)
        + 1.5 * overBed / h;
}


const swm::pressureSystem& swm::greenNaghdi::assemble()
{
    readWater();

    pressureSystem& s = system_;
    const std::vector<double>& unbroken =
        breaking_.unbrokenShare(graph_, water_, besideOpenEdge_, g_);
    const std::vector<double>& damping = breaking_.damping(graph_, water_, g_);
    s.diagonal.assign(graph_.size(), 0);
    s.source.assign(graph_.size(), 0);
    for (int cell = 0; cell < graph_.nCells(); ++cell)
    {
        const double h = water_.h[cell];
        s.scale[cell] =
            unbroken[cell] * std::sqrt(h * h * h / (3 * graph_.area(cell)));
        s.source[cell] = graph_.area(cell)
            * (curvature(cell) - damping[cell] * water_.divergence[cell]);
    }
    graph_.beyond().exchange(s.scale);

    std::fill(s.offDiagonal.begin(), s.offDiagonal.end(), 0);
    graph_.forLinks(
        [&](const cellLink& l)
        {
            const linkWeights w = weightsOf(l);
            const double stiffness = alpha * l.conductance / w.depth;
            s.diagonal[l.owner] += stiffness * w.owner * w.owner;
            s.diagonal[l.neighbour] += stiffness * w.neighbour * w.neighbour;
            s.offDiagonal[l.edge] = -stiffness * w.owner * w.neighbour
                * s.scale[l.owner] * s.scale[l.neighbour];

            // The hydrostatic acceleration across the edge
            const double known = -g_
                * cellGraph::across(
                    l,
                    water_.eta[l.neighbour] - water_.eta[l.owner],
                    water_.surfaceSlope);
            s.source[l.owner] -= w.owner * known;
            s.source[l.neighbour] += w.neighbour * known;
        });

    for (int cell = 0; cell < graph_.nCells(); ++cell)
    {
        s.diagonal[cell] = 1 + s.diagonal[cell] * s.scale[cell] * s.scale[cell];
        s.source[cell] *= s.scale[cell];
    }
    return s;
}


void swm::greenNaghdi::accept(const double* solution)
{
    // No more than the hydrostatic pressure: water cannot pull
    for (int cell = 0; cell < graph_.nCells(); ++cell)
    {
        const double most = g_ * water_.h[cell] * water_.h[cell] / 2;
        pressure_[cell] =
            std::clamp(system_.scale[cell] * solution[cell], -most, most);
    }
    graph_.beyond().exchange(pressure_);

    // With the mean of the two sides at each edge, as the hydrostatic pressure
    // has it. Short waves are a small difference of the two, and grow
    // otherwise.
    force_.assign(graph_.size(), vec2{});
    graph_.forLinks(
        [this](const cellLink& l)
        {
            const linkWeights w = weightsOf(l);
            const vec2 half = 0.5
                * (w.owner * pressure_[l.owner]
                   - w.neighbour * pressure_[l.neighbour])
                * l.normal;
            force_[l.owner] += half;
            force_[l.neighbour] += half;
        });
}
