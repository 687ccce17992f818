// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/tracers/tracerTransport.H"
#include "core/model/flowParameters.H"

#include <algorithm>

swm::tracerTransport::tracerTransport(
    const edgeMesh& mesh, halo& beyond, const int nMoments) :
    graph_(mesh, beyond)
{
    for (const edge& e : mesh.edges)
    {
        edges_.emplace_back(e.owner, e.neighbour);
    }

    field sums(size());
    for (const cellLink& l : graph_.links())
    {
        sums[l.owner] += l.conductance;
        sums[l.neighbour] += l.conductance;
    }
    for (int cell = 0; cell < graph_.nCells(); ++cell)
    {
        greatestConductance_ =
            max(greatestConductance_, sums[cell] / graph_.area(cell));
    }

    water.h = water.moved = water.mixing = field(size());
    water.a.assign(nMoments + 1, std::vector<vec2>(size()));
    water.discharges.resize(edges_.size());
}


void swm::tracerTransport::beginStep()
{
    graph_.beyond().exchange(water.h);
    graph_.beyond().exchange(water.moved);
    graph_.beyond().exchange(water.a[0]);
    for (cellLink& l : graph_.links())
    {
        l.isOpen = min(water.h[l.owner], water.h[l.neighbour]) > dryDepth;
    }

    volumes_.assign(size(), 1e-300);
    for (std::size_t e = 0; e < edges_.size(); ++e)
    {
        const double passed = water.deltaT * water.discharges[e];
        volumes_[passed > 0 ? edges_[e].second : edges_[e].first] +=
            std::abs(passed);
    }
    for (int cell = 0; cell < graph_.nCells(); ++cell)
    {
        volumes_[cell] =
            max(volumes_[cell], water.moved[cell] * graph_.area(cell));
    }
}


void swm::tracerTransport::carry(
    std::vector<field>& c, const double diffusivity)
{
    const int n = int(c.size()) - 1;
    graph_.beyond().exchange(c[0]);
    graph_.slopeOf(c[0], slopes_);
    correctUpwinding();

    // A layered column can give more than its mean, or less
    if (n > 0)
    {
        graph_.beyond().exchange(c[1]);
    }
    findBounds(c[0], n > 0 ? &c[1] : nullptr, ofMean_);
    if (n > 0)
    {
        shearAndMix(c, diffusivity);
        addShearFlux(c);
    }

    for (double& least : ofMean_.lowest)
    {
        least = max(least, 0.0);
    }
    advect(c[0], ofMean_);

    for (int i = 1; i <= n; ++i)
    {
        graph_.slopeOf(c[i], slopes_);
        correctUpwinding();
        findBounds(c[i], nullptr, ofMoment_);
        advect(c[i], ofMoment_);
    }
    limitTilt(c);

    for (int i = 0; diffusivity > 0 && i <= n; ++i)
    {
        diffuse(c[i], diffusivity);
    }
}


void swm::tracerTransport::shearAndMix(
    std::vector<field>& c, const double diffusivity)
{
    const int n = int(c.size()) - 1;
    for (int cell = 0; cell < graph_.nCells(); ++cell)
    {
        const auto sheared = [&](const int i)
        {
            const double made = -dot(water.a[i][cell], slopes_[cell]);
            return vec2{i == 0 ? 0 : c[i][cell] + water.deltaT * made, 0};
        };
        implicitFriction(
            n,
            max(water.h[cell], dryDepth),
            Friction<double>{
                {0, 1},
                wallClosure::effective,
                diffusivity,
                true,
                water.mixing[cell]},
            water.deltaT,
            sheared,
            [&](const int i, const vec2& mixed)
            {
                // No profile that is nowhere negative has a greater moment
                const double most = (2 * i + 1) * c[0][cell];
                c[i][cell] = i == 0 ? c[0][cell] : clamp(mixed.x, -most, most);
            });
    }
    for (int i = 1; i <= n; ++i)
    {
        graph_.beyond().exchange(c[i]);
    }
}


void swm::tracerTransport::correctUpwinding()
{
    corrections_.assign(edges_.size(), 0);
    graph_.forLinks(
        [&](const cellLink& l)
        {
            const double discharge = water.discharges[l.edge];
            const int from = discharge > 0 ? l.owner : l.neighbour;
            const vec2 way = (discharge > 0 ? l.fromOwner : l.fromNeighbour)
                - (water.deltaT / 2) * water.a[0][from];
            corrections_[l.edge] = discharge * dot(slopes_[from], way);
        });
}


void swm::tracerTransport::addShearFlux(const std::vector<field>& c)
{
    shearFlux_.assign(size(), vec2{});
    for (std::size_t i = 1; i < c.size(); ++i)
    {
        for (int cell = 0; cell < graph_.nCells(); ++cell)
        {
            shearFlux_[cell] +=
                (c[i][cell] / double(2 * i + 1)) * water.a[i][cell];
        }
    }
    graph_.beyond().exchange(shearFlux_);

    graph_.forLinks(
        [&](const cellLink& l)
        {
            const double left = water.h[l.owner];
            const double right = water.h[l.neighbour];
            corrections_[l.edge] += left * right / (left + right)
                * dot(shearFlux_[l.owner] + shearFlux_[l.neighbour], l.normal);
        });
}


void swm::tracerTransport::findBounds(
    const field& c, const field* slack, bounds& found) const
{
    const auto widen = [&](const int cell, const int by)
    {
        const double more = slack ? std::abs((*slack)[by]) : 0;
        found.highest[cell] = max(found.highest[cell], c[by] + more);
        found.lowest[cell] = min(found.lowest[cell], c[by] - more);
    };

    found.highest = found.lowest = c;
    for (int cell = 0; cell < graph_.nCells(); ++cell)
    {
        widen(cell, cell);
    }
    graph_.forLinks(
        [&](const cellLink& l)
        {
            widen(l.owner, l.neighbour);
            widen(l.neighbour, l.owner);
        });

    // Water also comes from the boundary, over weirs and onto dry land
    for (std::size_t e = 0; e < edges_.size(); ++e)
    {
        const auto [owner, neighbour] = edges_[e];
        const double passed = water.deltaT * water.discharges[e];
        const int to = passed > 0 ? neighbour : owner;
        if (std::abs(passed) > 1e-12 * volumes_[to])
        {
            widen(to, passed > 0 ? owner : neighbour);
        }
    }
}


void swm::tracerTransport::limitTilt(std::vector<field>& c) const
{
    for (int cell = 0; c.size() > 1 && cell < graph_.nCells(); ++cell)
    {
        const double room = max(ofMean_.highest[cell] - c[0][cell], 0.0);
        c[1][cell] = clamp(c[1][cell], -room, room);
    }
}


void swm::tracerTransport::advect(field& c, const bounds& allowed)
{
    // As changes, which are exactly zero where all is alike
    upwinded_ = c;
    for (std::size_t e = 0; e < edges_.size(); ++e)
    {
        const double passed = water.deltaT * water.discharges[e];
        const auto [owner, neighbour] = edges_[e];
        const int from = passed > 0 ? owner : neighbour;
        const int to = passed > 0 ? neighbour : owner;
        if (to < graph_.nCells())
        {
            upwinded_[to] +=
                std::abs(passed) / volumes_[to] * (c[from] - c[to]);
        }
    }

    limitCorrections(allowed);

    std::copy_n(upwinded_.begin(), graph_.nCells(), c.begin());
    graph_.forLinks(
        [&](const cellLink& l)
        {
            const double passed = water.deltaT * corrections_[l.edge];
            c[l.owner] -= passed / volumes_[l.owner];
            if (l.neighbour < graph_.nCells())
            {
                c[l.neighbour] += passed / volumes_[l.neighbour];
            }
        });
}


void swm::tracerTransport::limitCorrections(const bounds& allowed)
{
    gains_.assign(size(), 0);
    losses_.assign(size(), 0);
    graph_.forLinks(
        [&](const cellLink& l)
        {
            const double passed = water.deltaT * corrections_[l.edge];
            gains_[passed > 0 ? l.neighbour : l.owner] += std::abs(passed);
            losses_[passed > 0 ? l.owner : l.neighbour] += std::abs(passed);
        });

    // Each becomes the share of itself that its cell has room for
    const auto share = [](const double room, const double wanted) {
        return room <= 0 ? 0 : room < wanted ? room / wanted : 1;
    };
    for (int cell = 0; cell < graph_.nCells(); ++cell)
    {
        gains_[cell] = share(
            volumes_[cell] * (allowed.highest[cell] - upwinded_[cell]),
            gains_[cell]);
        losses_[cell] = share(
            volumes_[cell] * (upwinded_[cell] - allowed.lowest[cell]),
            losses_[cell]);
    }
    graph_.beyond().exchange(gains_);
    graph_.beyond().exchange(losses_);

    graph_.forLinks(
        [&](const cellLink& l)
        {
            double& correction = corrections_[l.edge];
            correction *= correction > 0
                ? min(losses_[l.owner], gains_[l.neighbour])
                : min(gains_[l.owner], losses_[l.neighbour]);
        });
}


void swm::tracerTransport::diffuse(field& c, const double diffusivity)
{
    // Explicitly, in steps that are short enough not to overshoot
    double step = diffusivity * water.deltaT;
    long nSteps = 1;
    for (; graph_.beyond().onAnyRank(step * greatestConductance_ > 0.5);
         nSteps *= 2)
    {
        step /= 2;
    }

    for (long k = 0; k < nSteps; ++k)
    {
        graph_.beyond().exchange(c);
        gains_.assign(size(), 0);
        graph_.forLinks(
            [&](const cellLink& l)
            {
                const double passed = step * l.conductance
                    * min(water.moved[l.owner], water.moved[l.neighbour])
                    * (c[l.owner] - c[l.neighbour]);
                gains_[l.owner] -= passed;
                gains_[l.neighbour] += passed;
            });
        for (int cell = 0; cell < graph_.nCells(); ++cell)
        {
            c[cell] += gains_[cell] / volumes_[cell];
        }
    }
}
