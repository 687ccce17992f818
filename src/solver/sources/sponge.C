// SPDX-License-Identifier: GPL-3.0-or-later
//
// Draws the flow towards still water, or towards given waves:
//
//     beach { type sponge; box (40 0 0) (50 5 0); }
//
// Depth and discharge relax at one rate, so that the sponge's impedance is that
// of open water (Israeli and Orszag 1981). By default the rate grows with the
// square of the way into the box, up to 9 c over the box's width. A long wave
// that crosses it and comes back keeps exp(-6) of its height.

#include "cases/fields/cellCoefficient.H"
#include "solver/sources/columnForces.H"
#include "solver/sources/sourceRegion.H"
#include "solver/waves/incidentWaves.H"

namespace Foam::flowSources
{
namespace
{

//- The default rate, over the celerity. It rises from each side of the box that
//  has cells beyond it.
class spongeProfile
{
public:
    spongeProfile(
        const sourceRegion& region,
        const areaMesh& area,
        const boundBox& mesh) :
        box_(region.box()), centres_(region.meshCentres())
    {
        for (const point& corner : pointField(mesh.points()))
        {
            mesh_.add(area.toPlane(corner));
        }
    }

    scalar operator()(const swm::vec2& x) const
    {
        const std::optional<scalar> a = along(&swm::vec2::x, x);
        const std::optional<scalar> b = along(&swm::vec2::y, x);
        const scalar uniform = 9 / length(mesh_.upper - mesh_.lower);
        return a && b ? min(*a, *b) : a.value_or(b.value_or(uniform));
    }

private:
    std::optional<scalar> along(
        double swm::vec2::*axis, const swm::vec2& x) const
    {
        const bool fromLow = centres_.lower.*axis < box_.lower.*axis;
        const bool fromHigh = centres_.upper.*axis > box_.upper.*axis;
        if (!fromLow && !fromHigh)
        {
            return std::nullopt;
        }

        const scalar low = fromLow ? box_.lower.*axis : mesh_.lower.*axis;
        const scalar high = fromHigh ? box_.upper.*axis : mesh_.upper.*axis;
        const scalar width =
            max((high - low) / (fromLow && fromHigh ? 2 : 1), SMALL);
        const scalar way = std::min(
            fromLow ? x.*axis - low : GREAT, fromHigh ? high - x.*axis : GREAT);
        return 9 * sqr(way / width) / width;
    }

    swm::box box_;
    swm::box centres_;
    swm::box mesh_;
};

} // namespace


class sponge : public columnForces
{
public:
    TypeName("sponge");

    sponge(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow) :
        columnForces(area, flow)
    {
        flow.enableInflow();
        const sourceRegion region(in, mesh, area);
        if (!region.isConfined() && !in.found("rate"))
        {
            refuse(
                in.where(),
                "a sponge needs its place. Write, for example: box (40 0 0) "
                "(50 5 0);");
        }


        const cellCoefficient rate(in, "rate", entries::nonNegative, mesh, 1);
        for (const int celli : region.cells(flow.layout))
        {
            if (rate[celli] > 0)
            {
                addCell(celli);
                rates_.push_back(rate[celli]);
            }
        }
        region.requireCells(!cells().empty(), "rate");
        inflows_.resize(cells().size());

        stillLevel_ = in.found("stillLevel")
            ? in.number("stillLevel", dimLength, entries::anyValue)
            : firstLevel(mesh, in.dict().dictName() + "Level");

        const incidentWaves::site place = site(region);
        if (place.depth <= 0)
        {
            refuse(
                in.where(),
                "the sponge lies on dry land. Move it, or give a stillLevel "
                "above the bed.");
        }
        sea_.emplace(in, wordList(), area, flow.parameters, place);

        if (!in.found("rate"))
        {
            const spongeProfile profile(region, area, mesh.bounds());
            for (std::size_t n = 0; n < cells().size(); ++n)
            {
                rates_[n] = std::sqrt(flow.parameters.g * place.depth)
                    * profile(region.centre(cells()[n]));
            }
        }
    }

    bool advance(const scalar start, const scalar end) override
    {
        const scalar deltaT = end - start;
        for (std::size_t n = 0; n < cells().size(); ++n)
        {
            const label celli = cells()[n];
            const incidentWaves::state target = sea_->at(
                area().centres[celli], stillLevel_ - bed(celli), start);

            // With the transport of the same step, a faster one would overshoot
            const scalar rate = rates_[n] / (1 + 2 * rates_[n] * deltaT);
            inflows_[n] = rate * (target.depth - flow().depth(celli));

            // Water that is taken away takes its momentum along already
            for (label i = 0; i <= nMoments(); ++i)
            {
                force(n, i) = -rate * discharge(celli, i)
                    - min(inflows_[n], 0.0) * flow().moment(celli, i);
            }
            force(n, 0) += rate * target.discharge;
        }
        return true;
    }

    void addInflow(swm::flowState& flow) const override
    {
        for (std::size_t n = 0; n < cells().size(); ++n)
        {
            flow.inflow(flow.layout.slot(cells()[n])) += inflows_[n];
        }
    }

private:
    //- The mean level of its water when the case first ran. A field of the
    //  given name keeps that for a restart.
    scalar firstLevel(const fvMesh& mesh, const word& name) const
    {
        if (const volScalarField* kept = sharedField(mesh, name))
        {
            return gMax(kept->primitiveField());
        }

        scalar wetArea = 0;
        scalar sum = 0;
        for (const label celli : cells())
        {
            const scalar h = flow().depth(celli);
            const scalar weight =
                h > swm::leastSteppedDepth ? area().areas[celli] : 0;
            wetArea += weight;
            sum += weight * (bed(celli) + h);
        }
        reduce(wetArea, sumOp<scalar>());
        reduce(sum, sumOp<scalar>());

        const scalar level = wetArea > 0 ? sum / wetArea : -GREAT;
        regIOobject::store(new volScalarField(
            fieldFile(mesh, name, IOobject::AUTO_WRITE),
            mesh,
            dimensionedScalar(name, dimLength, level),
            "zeroGradient"));
        return level;
    }

    incidentWaves::site site(const sourceRegion& region) const
    {
        scalar depth = -GREAT;
        scalar spacing = GREAT;
        for (const label celli : cells())
        {
            depth = max(depth, stillLevel_ - bed(celli));
            spacing = min(spacing, 1 / region.crossingRate(celli));
        }
        return {
            returnReduce(depth, maxOp<scalar>()),
            {},
            {},
            returnReduce(spacing, minOp<scalar>())};
    }

    scalar stillLevel_ = 0;
    std::optional<incidentWaves> sea_;

    //- For each of the cells
    std::vector<scalar> rates_;
    std::vector<scalar> inflows_;
};

defineTypeNameAndDebug(sponge, 0);
addToRunTimeSelectionTable(flowSource, sponge, dictionary);

} // namespace Foam::flowSources
