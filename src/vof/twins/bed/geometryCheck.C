// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/bed/geometryCheck.H"

#include <numeric>

namespace Foam
{
namespace
{

// Choices

//- From the lowest bed to the top of the mesh. A sill may be off by one step.
constexpr int nLevels = 25;

//- Of the volume under a level: a smaller difference, or body, is not told of
constexpr scalar notableVolume = 0.05;
constexpr scalar notableBody = 0.01;

//- A place is named to within this share of the mesh's extent
constexpr int nDistricts = 12;


//- Cells, and which of them are joined
class bodies
{
public:
    explicit bodies(const label nCells) : parents_(nCells)
    {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    label of(label celli)
    {
        while (parents_[celli] != celli)
        {
            celli = parents_[celli] = parents_[parents_[celli]];
        }
        return celli;
    }

    void join(const label a, const label b) { parents_[of(a)] = of(b); }

private:
    std::vector<label> parents_;
};


class geometryCheck
{
public:
    geometryCheck(
        const vofProblem& vof,
        const bedMesh& bed,
        const std::vector<double>& zb,
        const thinWalls& walls) :
        vof_(vof),
        bed_(bed),
        zb_(zb),
        walls_(walls),
        levels_(vof.mesh.points() & vof.frame().up()),
        bottom_(min(levels_)),
        step_((max(levels_) - bottom_) / nLevels)
    {
        for (const point& p : vof.mesh.points())
        {
            plan_.add(vof.frame().position(p));
        }
    }

    void compareVolumes(twinDraft& draft) const
    {
        // For each level: in each district the twin's less the mesh's, and the
        // mesh's
        std::vector<scalarField> excess(
            nLevels, scalarField(nDistricts * nDistricts, 0));
        scalarField volumes(nLevels, 0);

        const fvMesh& mesh = vof_.mesh;
        forAll(mesh.cells(), celli)
        {
            // As a prism of its own volume, about its own centre
            scalar shadow = VSMALL;
            for (const label facei : mesh.cells()[celli])
            {
                shadow += mag(vof_.levelOf(mesh.faceAreas()[facei])) / 2;
            }
            const scalar height = mesh.cellVolumes()[celli] / shadow;
            const point& centre = mesh.cellCentres()[celli];
            const label district = districtOf(vof_.frame().position(centre));
            for (int k = 0; k < nLevels; ++k)
            {
                const scalar under = shadow
                    * std::clamp(level(k) - vof_.levelOf(centre) + height / 2,
                                 0.0,
                                 height);
                volumes[k] += under;
                excess[k][district] -= under;
            }
        }
        for (label celli = 0; celli < bed_.nCells(); ++celli)
        {
            // A twin has no top. Under a lid, that is listed by itself.
            const label column = walls_.anchorOf(celli);
            const scalar top = vof_.columns.layers(column).empty()
                ? GREAT
                : vof_.columns.bedLevel(column)
                    + vof_.columns.layers(column).back().upper;
            const label district = districtOf(bed_.plan().mesh.centroid(celli));
            const scalar area = bed_.area(celli);
            for (int k = 0; k < nLevels; ++k)
            {
                excess[k][district] +=
                    area * max(min(level(k), top) - zb_[celli], 0.0);
            }
        }

        // Not of the first puddles
        scalarField shares(nLevels);
        forAll(shares, k)
        {
            shares[k] =
                mag(sum(excess[k])) / max(volumes[k], volumes.last() / 10);
        }
        if (const label k = findMax(shares); shares[k] > notableVolume)
        {
            const scalar difference = sum(excess[k]);
            draft.lose(
                "the shape of the basin, mostly about ",
                middleOf(findMax(scalarField(excess[k] * difference))),
                ": up to the level ",
                level(k),
                " the twin holds ",
                volumes[k] + difference,
                " m3, and the VOF mesh ",
                volumes[k]);
        }
    }

    void compareBodies(twinDraft& draft) const
    {
        const bodyTable ofMesh = bodiesOfMesh();
        const bodyTable ofTwin = bodiesOfTwin();
        for (const bool twinJoins : {true, false})
        {
            const bodyTable& joined = twinJoins ? ofTwin : ofMesh;
            const bodyTable& parted = twinJoins ? ofMesh : ofTwin;
            for (int k = 0; k + 1 < nLevels; ++k)
            {
                if (const auto place =
                        meeting(joined[k], parted[k + 1], level(k)))
                {
                    draft.lose(
                        twinJoins ? "a wall near " : "a passage near ",
                        vof_.frame().toSpace(*place),
                        ": at the level ",
                        level(k),
                        twinJoins ? " the twin joins waters that the VOF mesh "
                                    "keeps apart"
                                  : " the twin keeps waters apart that the VOF "
                                    "mesh joins");
                    break;
                }
            }
        }
    }

private:
    //- For each level, the body of each cell of the twin
    using bodyTable = std::vector<std::vector<label>>;

    scalar level(const int k) const { return bottom_ + (k + 0.5) * step_; }

    //- The first that is above a height
    int levelOver(const scalar height) const
    {
        return int(
            std::clamp((height - bottom_) / step_ + 0.5, 0.0, scalar(nLevels)));
    }

    label districtOf(const swm::vec2& x) const
    {
        const auto along = [&](double swm::vec2::*axis)
        {
            const scalar share = (x.*axis - plan_.lower.*axis)
                / (plan_.upper.*axis - plan_.lower.*axis);
            return std::clamp(label(share * nDistricts), 0, nDistricts - 1);
        };
        return along(&swm::vec2::x) * nDistricts + along(&swm::vec2::y);
    }

    point middleOf(const label district) const
    {
        const std::div_t place = std::div(district, nDistricts);
        const swm::vec2 size = (1.0 / nDistricts) * (plan_.upper - plan_.lower);
        return vof_.frame().toSpace(
            plan_.lower
            + swm::vec2{
                (place.quot + 0.5) * size.x, (place.rem + 0.5) * size.y});
    }

    //- Given the pairs of cells that each level joins first
    template<class CellOf>
    bodyTable flood(
        const label nCells,
        const std::vector<std::vector<std::pair<label, label>>>& joins,
        const CellOf& cellOf) const
    {
        bodies all(nCells);
        bodyTable table(nLevels);
        for (int k = 0; k < nLevels; ++k)
        {
            for (const auto& [a, b] : joins[k])
            {
                all.join(a, b);
            }
            for (label celli = 0; celli < bed_.nCells(); ++celli)
            {
                table[k].push_back(all.of(cellOf(celli)));
            }
        }
        return table;
    }

    bodyTable bodiesOfMesh() const
    {
        const fvMesh& mesh = vof_.mesh;
        std::vector<std::vector<std::pair<label, label>>> joins(nLevels + 1);
        const auto add = [&](const label facei, const label beyond)
        {
            scalar lowest = GREAT;
            for (const label pointi : mesh.faces()[facei])
            {
                lowest = min(lowest, levels_[pointi]);
            }
            joins[levelOver(lowest)].emplace_back(
                mesh.faceOwner()[facei], beyond);
        };
        for (label facei = 0; facei < mesh.nInternalFaces(); ++facei)
        {
            add(facei, mesh.faceNeighbour()[facei]);
        }

        // A porous baffle joins its sides. Periodic ends count in neither mesh.
        const polyBoundaryMesh& patches = compat::patches(mesh);
        for (const polyPatch& patch : patches)
        {
            for (label i = 0; patch.type() == "cyclic" && i < patch.size(); ++i)
            {
                const label other = i
                    + patches[compat::neighbourPatch(
                                  refCast<const cyclicPolyPatch>(patch))]
                          .start();
                const label facei = patch.start() + i;
                if (mag(mesh.faceCentres()[facei] - mesh.faceCentres()[other])
                    < step_ / nLevels)
                {
                    add(facei, mesh.faceOwner()[other]);
                }
            }
        }
        return flood(
            mesh.nCells(),
            joins,
            [&](const label celli) {
                return mesh
                    .faceOwner()[vof_.columns.bedFace(walls_.anchorOf(celli))];
            });
    }

    bodyTable bodiesOfTwin() const
    {
        std::vector<std::vector<std::pair<label, label>>> joins(nLevels + 1);
        for (const thinWalls::link& l : walls_.links())
        {
            const swm::polygonEdge& e = l.edge;
            joins[levelOver(
                      std::max({l.crest, zb_[e.owner], zb_[e.neighbour]}))]
                .emplace_back(e.owner, e.neighbour);
        }
        return flood(
            bed_.nCells(), joins, [](const label celli) { return celli; });
    }

    //- Where two notable waters come closest that are one body in the first list, and
    //  two in the second
    std::optional<swm::vec2> meeting(
        const std::vector<label>& joined,
        const std::vector<label>& parted,
        const scalar surface) const
    {
        using water = std::pair<label, label>;
        std::map<water, scalar> volumes;
        std::map<water, std::vector<swm::vec2>> places;
        scalar total = 0;
        for (label celli = 0; celli < bed_.nCells(); ++celli)
        {
            const scalar ground =
                max(zb_[celli], vof_.columns.bedLevel(walls_.anchorOf(celli)));
            if (ground < surface)
            {
                const scalar volume = bed_.area(celli) * (surface - ground);
                const water own(joined[celli], parted[celli]);
                volumes[own] += volume;
                places[own].push_back(bed_.plan().mesh.centroid(celli));
                total += volume;
            }
        }

        std::optional<water> last;
        for (const auto& [own, volume] : volumes)
        {
            if (volume > notableBody * total && last
                && last->first == own.first)
            {
                const swm::pointGrid other(places[*last]);
                const auto gap = [&](const swm::vec2& x)
                { return length(other[other.nearest(x)] - x); };
                const swm::vec2 x = *std::min_element(
                    places[own].begin(),
                    places[own].end(),
                    [&](const swm::vec2& a, const swm::vec2& b)
                    { return gap(a) < gap(b); });
                return 0.5 * (x + other[other.nearest(x)]);
            }
            last = volume > notableBody * total ? own : last;
        }
        return std::nullopt;
    }

    const vofProblem& vof_;
    const bedMesh& bed_;
    const std::vector<double>& zb_;
    const thinWalls& walls_;

    //- Of the mesh's points
    scalarField levels_;

    scalar bottom_;
    scalar step_;
    swm::box plan_;
};

} // namespace
} // namespace Foam


void Foam::checkGeometry(
    const vofProblem& vof,
    const bedMesh& bed,
    const std::vector<double>& zb,
    const thinWalls& walls,
    twinDraft& draft)
{
    const geometryCheck check(vof, bed, zb, walls);
    check.compareVolumes(draft);
    check.compareBodies(draft);
}
