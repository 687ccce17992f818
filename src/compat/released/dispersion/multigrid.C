// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/dispersion/multigrid.H"
#include "core/pressure/aggregation.H"

#include <algorithm>
#include <numeric>

namespace
{

//- In four sums, which the processor takes side by side
double innerProduct(
    const std::vector<double>& a, const std::vector<double>& b, const int n)
{
    return std::transform_reduce(a.begin(), a.begin() + n, b.begin(), 0.0);
}

} // namespace


swm::multigrid::multigrid(const cellGraph& graph) :
    graph_(graph),
    residual_(graph.size()),
    direction_(graph.size()),
    image_(graph.size())
{
    std::vector<const cellLink*> inner;
    for (const cellLink& l : graph.links())
    {
        l.neighbour < graph.nCells() ? inner.push_back(&l)
                                     : coupled_.push_back(l);
    }
    isCoupled_ = graph.beyond().onAnyRank(!coupled_.empty());
    std::stable_sort(
        inner.begin(),
        inner.end(),
        [](const cellLink* a, const cellLink* b)
        { return min(a->owner, a->neighbour) < min(b->owner, b->neighbour); });

    std::vector<plainLink> links;
    for (const cellLink* l : inner)
    {
        const auto [low, high] = std::minmax(l->owner, l->neighbour);
        links.push_back(
            {low,
             high,
             low == l->owner ? l->delta() : -l->delta(),
             l->conductance});
        edges_.push_back(l->edge);
    }

    for (int n = graph.nCells();;)
    {
        level& here = levels_.emplace_back();
        here.starts.resize(n + 1);
        for (const plainLink& l : links)
        {
            ++here.starts[l.owner + 1];
            here.rows.push_back(l.owner);
            here.columns.push_back(l.neighbour);
        }
        std::partial_sum(
            here.starts.begin(), here.starts.end(), here.starts.begin());
        here.offDiagonal.resize(links.size());
        for (auto* field :
             {&here.diagonal,
              &here.inverseDiagonal,
              &here.mass,
              &here.source,
              &here.x})
        {
            field->resize(n);
        }

        aggregation groups(n, links);
        if (groups.nGroups >= 0.8 * n)
        {
            return;
        }
        for (std::size_t k = 0; k < links.size(); ++k)
        {
            const double fine = length(links[k].delta);
            const double coarse = groups.linkOf[k] < 0
                ? fine
                : length(groups.links[groups.linkOf[k]].delta);
            here.shares.push_back(float(fine / max(fine, coarse)));
        }
        here.groupOf = std::move(groups.groupOf);
        here.linkOf = std::move(groups.linkOf);
        links = std::move(groups.links);
        n = groups.nGroups;
    }
}


void swm::multigrid::coarsen(const level& fine, level& coarse)
{
    std::fill(coarse.mass.begin(), coarse.mass.end(), 0);
    std::fill(coarse.offDiagonal.begin(), coarse.offDiagonal.end(), 0);
    for (int i = 0; i < fine.size(); ++i)
    {
        // Where the depth has a kink, a row's sum can be negative
        coarse.mass[fine.groupOf[i]] +=
            max(fine.mass[i], 1e-6 * fine.diagonal[i]);
    }
    for (std::size_t k = 0; k < fine.linkOf.size(); ++k)
    {
        if (fine.linkOf[k] >= 0)
        {
            coarse.offDiagonal[fine.linkOf[k]] +=
                fine.shares[k] * min(fine.offDiagonal[k], 0.0);
        }
    }

    coarse.diagonal = coarse.mass;
    for (std::size_t k = 0; k < coarse.rows.size(); ++k)
    {
        coarse.diagonal[coarse.rows[k]] -= coarse.offDiagonal[k];
        coarse.diagonal[coarse.columns[k]] -= coarse.offDiagonal[k];
    }
}


void swm::multigrid::setMatrix(const symmetricSystem& system)
{
    level& first = levels_[0];
    std::copy_n(system.diagonal.begin(), first.size(), first.diagonal.begin());
    first.mass = first.diagonal;
    for (std::size_t k = 0; k < edges_.size(); ++k)
    {
        const double value = first.offDiagonal[k] =
            system.offDiagonal[edges_[k]];
        first.mass[first.rows[k]] += value;
        first.mass[first.columns[k]] += value;
    }

    for (nUsed_ = 1;; ++nUsed_)
    {
        level& here = levels_[nUsed_ - 1];
        int nStiff = 0;
        for (int i = 0; i < here.size(); ++i)
        {
            here.inverseDiagonal[i] = 1 / here.diagonal[i];
            nStiff += here.diagonal[i] > 3 * here.mass[i];
        }
        if (nStiff == 0 || nUsed_ == levels_.size())
        {
            return;
        }
        coarsen(here, levels_[nUsed_]);
    }
}


// NOLINTNEXTLINE(misc-no-recursion): once for each level
void swm::multigrid::cycle(
    const std::size_t depth, const std::vector<double>& source)
{
    level& here = levels_[depth];
    const int n = here.size();
    const int* starts = here.starts.data();
    const int* columns = here.columns.data();
    const double* a = here.offDiagonal.data();
    const double* inverse = here.inverseDiagonal.data();
    double* x = here.x.data();

    // From zero. Each x holds its source, less the lower triangle, until its
    // turn.
    std::copy_n(source.begin(), n, x);
    for (int i = 0; i < n; ++i)
    {
        const double value = x[i] *= inverse[i];
        for (int k = starts[i]; k < starts[i + 1]; ++k)
        {
            x[columns[k]] -= a[k] * value;
        }
    }

    const auto upperProduct = [&](const int i)
    {
        double sum = 0;
        for (int k = starts[i]; k < starts[i + 1]; ++k)
        {
            sum += a[k] * x[columns[k]];
        }
        return sum;
    };

    if (depth + 1 < nUsed_)
    {
        // That sweep has left the upper triangle's product as the residual
        level& coarse = levels_[depth + 1];
        std::fill(coarse.source.begin(), coarse.source.end(), 0);
        for (int i = 0; i < n; ++i)
        {
            coarse.source[here.groupOf[i]] -= upperProduct(i);
        }
        cycle(depth + 1, coarse.source);

        // The sweep back needs the correction only in the lower triangle
        for (std::size_t k = 0; k < here.rows.size(); ++k)
        {
            x[columns[k]] -= inverse[columns[k]] * a[k]
                * coarse.x[here.groupOf[here.rows[k]]];
        }
    }

    for (int i = n - 1; i >= 0; --i)
    {
        x[i] -= inverse[i] * upperProduct(i);
    }
}


void swm::multigrid::multiply(
    const symmetricSystem& system,
    std::vector<double>& x,
    std::vector<double>& result) const
{
    const level& first = levels_[0];
    for (int i = 0; i < first.size(); ++i)
    {
        result[i] = first.diagonal[i] * x[i];
    }
    for (std::size_t k = 0; k < edges_.size(); ++k)
    {
        result[first.rows[k]] += first.offDiagonal[k] * x[first.columns[k]];
        result[first.columns[k]] += first.offDiagonal[k] * x[first.rows[k]];
    }

    graph_.beyond().exchange(x);
    for (const cellLink& l : coupled_)
    {
        result[l.owner] += system.offDiagonal[l.edge] * x[l.neighbour];
    }
}


int swm::multigrid::solve(
    const symmetricSystem& system,
    std::vector<double>& x,
    const double tolerance,
    const linearOperator& exact)
{
    constexpr int mostCycles = 500;
    const int n = graph_.nCells();
    const std::vector<double>& step = levels_[0].x;
    const auto sumOf = [&](const auto& a, const auto& b)
    { return graph_.beyond().sumOverRanks(innerProduct(a, b, n)); };
    const auto findImage = [&](std::vector<double>& of)
    { exact ? exact(of, image_) : multiply(system, of, image_); };

    setMatrix(system);
    findImage(x);
    std::transform(
        system.source.begin(),
        system.source.begin() + n,
        image_.begin(),
        residual_.begin(),
        std::minus());

    // The squares of the norms of the solution, and of what each step takes off
    // the error
    double energy = sumOf(x, system.source) + sumOf(x, residual_);
    double gain = 0;
    double lastFit = 0;
    for (int nCycles = 1; nCycles < mostCycles; ++nCycles)
    {
        cycle(0, residual_);
        const double fit = sumOf(residual_, step);
        if (!(fit > 1e-200))
        {
            return nCycles;
        }

        const double kept = nCycles > 1 ? fit / lastFit : 0;
        for (int i = 0; i < n; ++i)
        {
            direction_[i] = step[i] + kept * direction_[i];
        }
        findImage(direction_);

        const double distance = fit / sumOf(direction_, image_);
        for (int i = 0; i < n; ++i)
        {
            x[i] += distance * direction_[i];
            residual_[i] -= distance * image_[i];
        }

        // The gains to come are taken to shrink as the last did
        const double usual = exact || isCoupled_ ? 0.5 : 0.1;
        const double shrinking =
            nCycles > 1 ? std::clamp(distance * fit / gain, usual, 0.9) : usual;
        gain = distance * fit;
        energy += gain;
        if (gain * shrinking / (1 - shrinking)
            <= tolerance * tolerance * energy)
        {
            return nCycles;
        }
        lastFit = fit;
    }
    return mostCycles;
}
