// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/gridLevel.H"
#include "core/pressure/aggregation.H"

#include <map>

swm::gridLevel::gridLevel(const cellLinks& cells) :
    links(cells),
    tiles(cells.layout),
    diagonal(cells.cellField()),
    offDiagonal(cells.sideField()),
    source(diagonal),
    mass(diagonal),
    x(diagonal),
    spare(diagonal)
{
}


void swm::gridLevel::setAwake(const std::vector<char>& isWanted)
{
    tiles.setAwake(
        isWanted,
        [this](const range blocks)
        {
            for (blockField* field : {&diagonal, &source, &mass, &x, &spare})
            {
                field->setZero(blocks.begin, blocks.end);
            }
            const auto& last = links.stencils.blocks[blocks.end - 1];
            offDiagonal.setZero(
                links.stencils.blocks[blocks.begin].firstSide,
                last.firstSide + last.nSides);
        });
}


swm::slotSums::slotSums(
    const int nRows,
    const std::vector<std::pair<int, int>>& pairs,
    const int zero) :
    starts(nRows + 1)
{
    std::vector<int> counts(std::size_t(nRows) * blockWidth);
    for (const auto& [slot, term] : pairs)
    {
        int& most = starts[slot / blockWidth + 1];
        most = max(most, ++counts[slot]);
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());

    slotList zeros;
    zeros.fill(zero);
    terms.assign(starts.back(), zeros);
    for (const auto& [slot, term] : pairs)
    {
        terms[starts[slot / blockWidth] + --counts[slot]][slot % blockWidth] =
            term;
    }
}


struct swm::coarseLevel::grouping
{
    grouping(const cellLinks& fine, const edgeMesh& cells);

    //- Makes a fine edge part of a coarse one, as long as the way between the
    //  groups' centres
    void join(int i, const edge& e, int coarse, vec2 delta);

    edgeMesh mesh;
    std::unique_ptr<blockLayout> layout;
    std::vector<int> groupOf;

    //- For each fine edge; negative within a group
    std::vector<int> edgeOf;

    //- For each coarse edge: the sum of its parts', and what counts of that
    std::vector<double> conductances;
    std::vector<double> counted;

    //- For each boundary edge
    std::vector<int> patches;
};


void swm::coarseLevel::grouping::join(
    const int i, const edge& e, const int coarse, const vec2 delta)
{
    const double distance = length(e.delta());
    conductances.resize(mesh.edges.size());
    counted.resize(mesh.edges.size());
    edgeOf[i] = coarse;
    conductances[coarse] += conductanceOf(e);
    counted[coarse] +=
        conductanceOf(e) * distance / max(distance, length(delta));

    // A group that lies about another still has to be at a distance from it
    edge& whole = mesh.edges[coarse];
    whole.fromOwner = length(delta) < distance ? e.delta() : delta;
    whole.normal = conductances[coarse] * whole.fromOwner;
}


swm::coarseLevel::grouping::grouping(
    const cellLinks& fine, const edgeMesh& cells) :
    edgeOf(cells.edges.size(), -1)
{
    const auto upwards = [&](const int i)
    {
        const edge& e = cells.edges[i];
        return e.owner < e.neighbour ? e : e.reversed();
    };
    std::vector<int> inner;
    for (int i = 0; i < cells.nInternalEdges; ++i)
    {
        if (!cells.edges[i].isClosed())
        {
            inner.push_back(i);
        }
    }
    std::stable_sort(
        inner.begin(),
        inner.end(),
        [&](const int a, const int b)
        { return upwards(a).owner < upwards(b).owner; });

    std::vector<plainLink> links;
    links.reserve(inner.size());
    for (const int i : inner)
    {
        const edge e = upwards(i);
        links.push_back({e.owner, e.neighbour, e.delta(), conductanceOf(e)});
    }
    aggregation groups(cells.nCells(), links);
    groupOf = std::move(groups.groupOf);

    mesh.areas.resize(groups.nGroups);
    mesh.centres.resize(groups.nGroups);
    for (int cell = 0; cell < cells.nCells(); ++cell)
    {
        vec2& centre = mesh.centres[groupOf[cell]];
        const double area = mesh.areas[groupOf[cell]] += cells.areas[cell];
        centre += (cells.areas[cell] / area) * (cells.centres[cell] - centre);
    }

    for (const plainLink& l : groups.links)
    {
        mesh.edges.push_back({l.owner, l.neighbour, {}, {}, {}});
    }
    mesh.nInternalEdges = int(mesh.edges.size());
    for (std::size_t k = 0; k < inner.size(); ++k)
    {
        if (const int coarse = groups.linkOf[k]; coarse >= 0)
        {
            join(
                inner[k],
                upwards(inner[k]),
                coarse,
                groups.links[coarse].delta);
        }
    }

    // Each cell's group, and the way from its centre
    blockField places = fine.cellField(3);
    for (const int b : fine.coupled)
    {
        const int cell = cells.boundaryEdge(b).owner;
        const int slot = fine.layout.ownerSlot(b);
        places(slot) = groupOf[cell];
        places.setVector(
            slot, 1, cells.centres[cell] - mesh.centres[groupOf[cell]]);
    }
    fine.exchange(places, 1);

    std::map<std::array<int, 3>, int> known;
    for (const int b : fine.coupled)
    {
        const edge& e = cells.boundaryEdge(b);
        const int ghost = fine.layout.ghostSlot(b);
        const int patch = fine.beyond.patchOf(b);
        const auto [at, isNew] = known.try_emplace(
            {patch, groupOf[e.owner], int(places(ghost))},
            int(mesh.edges.size()));
        if (isNew)
        {
            const int beyond = mesh.nCells() + mesh.nBoundaryEdges();
            mesh.edges.push_back({groupOf[e.owner], beyond, {}, {}, {}});
            patches.push_back(patch);
        }
        join(
            cells.nInternalEdges + b,
            e,
            at->second,
            places.vector(fine.layout.ownerSlot(b), 1) + e.delta()
                - places.vector(ghost, 1));
    }
}


std::unique_ptr<swm::coarseLevel> swm::coarseLevel::New(
    const cellLinks& fine, edgeMesh& mesh, const bool isCompact)
{
    //- Of the cells. Groups so many are mostly single cells with no links.
    constexpr double mostGroups = 0.8;

    grouping groups(fine, mesh);
    const vec2 counts = fine.beyond.sumsOverRanks(
        {double(groups.mesh.nCells()), double(mesh.nCells())});
    if (counts.x >= mostGroups * counts.y)
    {
        return nullptr;
    }

    groups.layout = std::make_unique<blockLayout>(groups.mesh, isCompact);
    std::unique_ptr<coarseLevel> coarse(new coarseLevel(fine, groups));
    mesh = std::move(groups.mesh);
    return coarse;
}


swm::coarseLevel::coarseLevel(const cellLinks& fine, grouping& groups) :
    cellsBeyond(*groups.layout),
    fine_(fine),
    layout_(std::move(groups.layout)),
    patches_(std::move(groups.patches)),
    links_(groups.mesh, *this),
    level(links_),
    shares(links_.sideField())
{
    const int firstCoupled = int(groups.edgeOf.size()) - fine.layout.nGhosts();
    for (const int b : fine.coupled)
    {
        coarseEdges_.push_back(
            groups.edgeOf[firstCoupled + b] - groups.mesh.nInternalEdges);
    }

    std::vector<std::pair<int, int>> pairs;
    for (const int cell : fine.layout.cellsInSlotOrder())
    {
        const int slot = fine.layout.slot(cell);
        const int group = layout.slot(groups.groupOf[cell]);
        pairs.emplace_back(slot, group);
        tilePairs_.emplace_back(tileSet::tileOf(slot), tileSet::tileOf(group));
    }
    std::sort(tilePairs_.begin(), tilePairs_.end());
    tilePairs_ = {
        tilePairs_.begin(), std::unique(tilePairs_.begin(), tilePairs_.end())};

    groupOfCells = {
        fine.layout.nCellBlocks(), pairs, layout.nBlocks() * blockWidth};
    for (auto& [slot, group] : pairs)
    {
        std::swap(slot, group);
    }
    cellsOfGroups = {
        layout.nCellBlocks(), pairs, fine.layout.nBlocks() * blockWidth};

    pairs.clear();
    for (std::size_t i = 0; i < groups.edgeOf.size(); ++i)
    {
        const int coarse = groups.edgeOf[i];
        for (int end = 0; coarse >= 0 && end < 2; ++end)
        {
            if (const int side = links_.sidesOfEdge[coarse][end]; side >= 0)
            {
                pairs.emplace_back(side, fine.sidesOfEdge[i][0]);
                shares(side) =
                    groups.counted[coarse] / groups.conductances[coarse];
            }
        }
    }
    linksOfLinks = {
        int(links_.stencils.sides.size()),
        pairs,
        int(fine.stencils.sides.size()) * blockWidth};
}


void swm::coarseLevel::follow(const tileSet& fine)
{
    std::vector<char> isWanted(level.tiles.isAwake().size());
    for (const auto& [finer, own] : tilePairs_)
    {
        isWanted[own] = char(isWanted[own] || fine.isAwake()[finer]);
    }
    level.setAwake(isWanted);
}


void swm::coarseLevel::swap(blockField& field, const int firstVector)
{
    const int n = field.nComponents();
    const std::size_t nCoupled = coarseEdges_.size();
    if (passed_.nComponents() != n)
    {
        passed_ = blockField(fine_.layout.nBlocks(), n);
    }

    const auto forGhosts = [&](const auto& pass)
    {
        for (std::size_t k = 0; k < nCoupled; ++k)
        {
            for (int c = 0; c < n; ++c)
            {
                pass(
                    field(layout.ghostSlot(coarseEdges_[k]), c),
                    passed_(fine_.layout.ghostSlot(fine_.coupled[k]), c));
            }
        }
    };
    forGhosts([](const double own, double& finer) { finer = own; });
    fine_.beyond.swap(passed_, firstVector);
    forGhosts([](double& own, const double finer) { own = finer; });
}
