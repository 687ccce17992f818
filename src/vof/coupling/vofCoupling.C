// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/coupling/vofCoupling.H"
#include "vof/columns/vofLiquid.H"

#include <numeric>
#include <utility>

namespace
{

//- The first steps' pressure is mostly that which makes the start fields fit
constexpr Foam::label nSettlingSteps = 2;

} // namespace


Foam::vofCoupling::vofCoupling(const fvMesh& mesh, const entries& in) :
    vof_(mesh),
    givesTurbulence_(
        in.found("turbulence") && in.read<Switch>("turbulence", "yes")),
    onUpdate_(
        std::make_shared<drivenPatch::callback>([this] { stepRegion(); })),
    onWrite_(std::make_shared<std::function<void()>>(
        [this]
        {
            endStep();
            if (region_)
            {
                region_->write();
            }
        })),
    writer_(hostWriter::join(mesh.time(), onWrite_)),
    stepped_(mesh.time().timeIndex()),
    finished_(stepped_)
{
    checkSolver(in);
    if (in.found("spinUp"))
    {
        readSpinUp(in.sub("spinUp", "factor 10; until 40;"));
    }

    const polyBoundaryMesh& patches = compat::patches(mesh);
    for (const word& name :
         in.read<wordList>("patches", "(upstream downstream)"))
    {
        const label patchi = compat::findPatch(mesh, name);
        if (patchi < 0 || contains(patchNames(), name))
        {
            refuse(
                in.where(),
                "patches has ",
                name,
                patchi < 0 ? ", which the VOF mesh does not" : " twice",
                ". Choose from ",
                alternatives(patches.names()),
                '.');
        }
        vofPatches_.emplace_back(vof_, patchi, onUpdate_);
    }
    if (vofPatches_.empty())
    {
        refuse(
            in.where(), "patches is empty. Name those that meet the region.");
    }
    outflows_.resize(vofPatches_.size());

    openRegion(in);
    showCells();
    checkLiquid();
    if (region_)
    {
        region_->start();
    }
}


void Foam::vofCoupling::readSpinUp(const entries& in)
{
    // A choice: the region's steps would then cost more than VOF's
    constexpr label greatestFactor = 100;

    in.allow({"factor", "until"});
    spinUpFactor_ = in.read<label>("factor", "10");
    spinUpEnd_ = in.number("until", dimTime, entries::anyValue);
    if (spinUpFactor_ < 1 || spinUpFactor_ > greatestFactor)
    {
        refuse(
            in.where(),
            "factor is ",
            spinUpFactor_,
            ". Give a whole number from 1 to ",
            greatestFactor,
            '.');
    }
    if (spinUpFactor_ > 1 && vof_.mesh.time().value() < spinUpEnd_)
    {
        warn(
            in.where(),
            "until time ",
            spinUpEnd_,
            " the region runs ",
            spinUpFactor_,
            " times as fast as the clock, to settle sooner. The flow's history "
            "and its volume mean nothing before then. For a flow that is to "
            "change in time, remove spinUp.");
    }
}


void Foam::vofCoupling::checkLiquid()
{
    // A liquid that is not Newtonian has no one viscosity
    std::optional<scalar> nu;
    catchFatalError([&] { nu = vofLiquid(vof_.mesh.time()).nu(); });

    if (!region_)
    {
        return;
    }

    const swmProperties& own = region_->properties();
    for (const auto& [key, ours, theirs] :
         {std::tuple("nu", own.nu, nu.value_or(own.nu)),
          {"rho", own.rho, vof_.rho}})
    {
        // A choice: water changes so much in one degree
        constexpr scalar notable = 0.02;
        if (mag(ours - theirs) > notable * theirs)
        {
            warn(
                casePath(own.input().dict().name()),
                key,
                " is ",
                ours,
                ", but that of the VOF liquid is ",
                theirs,
                ". Give both the same.");
        }
    }
}


void Foam::vofCoupling::checkSolver(const entries& in) const
{
    const dictionary& schemes =
        compat::schemes(vof_.mesh).subDict("ddtSchemes");
    const word scheme(
        schemes.lookup(schemes.found("ddt(alpha)") ? "ddt(alpha)" : "default"));
    if (scheme != "Euler")
    {
        refuse(
            "system/fvSchemes",
            "alpha has the time scheme ",
            scheme,
            ", under which a shallow region cannot tell how much water has "
            "crossed. Use Euler.");
    }
    if (vof_.mesh.dynamic())
    {
        refuse(
            in.where(),
            "a shallow region needs a VOF mesh that neither moves nor refines. "
            "Remove constant/dynamicMeshDict.");
    }
    if (vof_.mesh.lookupObject<volScalarField>("p_rgh").needReference())
    {
        refuse(
            in.where(),
            "no patch gives p_rgh, so no air can make way for the region's "
            "water. Open the top, as with totalPressure.");
    }

    const dictionary& controls = vof_.mesh.time().controlDict();
    if (compat::getOrDefault(controls, "adjustTimeStep", Switch(false))
        && !controls.found("maxDeltaT"))
    {
        warn(
            "system/controlDict",
            "there is no maxDeltaT, so in calm water the steps grow past those "
            "that its waves allow, and ripples grow. Give the length of a cell "
            "over sqrt(g h).");
    }
}


void Foam::vofCoupling::openRegion(const entries& in)
{
    std::vector<std::vector<swm::seam::face>> faces;
    for (const drivenPatch& patch : vofPatches_)
    {
        faces.push_back(patch.faces());
    }

    // With or without quotes
    const auto name = in.read<token>("region", "shallow");
    fileName folder(name.isString() ? name.stringToken() : string(text(name)));
    if (!Pstream::master())
    {
        return;
    }

    const vector g = readGravity(vof_.mesh.time());
    region_ = std::make_unique<guestRegion>(folder.expand(), vof_.mesh.time());
    region_->within(
        [&]
        {
            const fvMesh& mesh = region_->mesh();
            const areaMesh& area = region_->flow().area();

            // Of numbers that users write
            constexpr scalar rounding = 1e-4;
            if (mag(readGravity(mesh.time()) - g) > rounding * mag(g)
                || mag(area.toSpace({1, 0}) - vof_.frame.toSpace({1, 0}))
                    > rounding
                || mag(area.up() - vof_.frame.up()) > rounding)
            {
                refuse(
                    "constant/g",
                    "gravity, or the plane of the mesh, is not that of the VOF "
                    "case, whose g is ",
                    g,
                    ". Give both the same.");
            }

            for (std::size_t i = 0; i < faces.size(); ++i)
            {
                const word& name = vofPatches_[i].name();
                const label patchi = compat::findPatch(mesh, name);
                if (patchi < 0 || compat::patches(mesh)[patchi].empty())
                {
                    refuse(
                        "constant/polyMesh/boundary",
                        "there is no patch ",
                        name,
                        ". Give the side that meets the VOF patch that name.");
                }
                regionPatches_
                    .emplace_back(
                        region_->flow(),
                        compat::patches(mesh)[patchi],
                        std::move(faces[i]))
                    .checkBeds();
            }
        });
}


Foam::wordList Foam::vofCoupling::patchNames() const
{
    wordList names;
    for (const drivenPatch& patch : vofPatches_)
    {
        names.append(patch.name());
    }
    return names;
}


void Foam::vofCoupling::passWater()
{
    for (std::size_t i = 0; i < vofPatches_.size(); ++i)
    {
        const std::vector<scalar> volumes = vofPatches_[i].takeOutflow();
        if (region_)
        {
            regionPatches_[i].receive(volumes);
            outflows_[i] +=
                std::accumulate(volumes.begin(), volumes.end(), 0.0);
        }
    }
}


std::vector<std::vector<swm::seam::water>> Foam::vofCoupling::showCells()
{
    std::vector<std::vector<swm::seam::water>> cells;
    for (std::size_t i = 0; i < vofPatches_.size(); ++i)
    {
        cells.push_back(vofPatches_[i].cells());
        if (region_)
        {
            regionPatches_[i].see(cells[i], vof_.mesh.time().value());
        }
    }
    return cells;
}


void Foam::vofCoupling::stepRegion()
{
    const Time& runTime = vof_.mesh.time();
    if (std::exchange(stepped_, runTime.timeIndex()) == runTime.timeIndex())
    {
        return;
    }

    passWater();
    const auto cells = showCells();
    const label nTimes = runTime.value() <= spinUpEnd_ ? spinUpFactor_ : 1;
    for (regionPatch& patch : regionPatches_)
    {
        patch.hurry(nTimes);
    }
    if (region_)
    {
        region_->catchUp(
            [this](const scalar deltaT, const scalar timeLeft)
            {
                for (regionPatch& patch : regionPatches_)
                {
                    patch.prepareStep(deltaT, timeLeft);
                }
            },
            nTimes,
            [this]
            {
                for (regionPatch& patch : regionPatches_)
                {
                    patch.takeBackStep();
                }
            });
    }

    for (std::size_t i = 0; i < vofPatches_.size(); ++i)
    {
        vofPatches_[i].set(
            region_ ? regionPatches_[i].drive(cells[i])
                    : std::vector<swm::seam::faceValue>(),
            givesTurbulence_);
    }
    writer_->expect();
}


void Foam::vofCoupling::finishStep()
{
    writer_->finish();
    endStep();
    if (region_)
    {
        region_->purge();
    }
}


void Foam::vofCoupling::endStep()
{
    const label now = vof_.mesh.time().timeIndex();
    if (std::exchange(finished_, now) == now)
    {
        return;
    }
    if (stepped_ != now)
    {
        refuse(
            "system/fvSolution",
            "the solver has not solved for U in this step, so the shallow "
            "region has not moved. Do not freeze the flow.");
    }

    // Outer correctors have moved alpha again
    passWater();
    const auto cells = showCells();
    for (std::size_t i = 0; i < regionPatches_.size(); ++i)
    {
        if (now > nSettlingSteps)
        {
            regionPatches_[i].feel(cells[i], vof_.gasDensity / vof_.rho);
        }
        regionPatches_[i].settle();
    }
    if (region_)
    {
        region_->finishStep();
    }
}


void Foam::vofCoupling::end()
{
    if (region_)
    {
        region_->end();
    }
}


Foam::scalar Foam::vofCoupling::vofVolume() const
{
    return gSum(
        vof_.mesh.lookupObject<volScalarField>(vof_.alphaName).primitiveField()
        * vof_.mesh.cellVolumes());
}


Foam::scalar Foam::vofCoupling::regionVolume() const
{
    scalar volume = region_ ? region_->flow().state().volume() : 0;
    for (const regionPatch& patch : regionPatches_)
    {
        volume += patch.owed();
    }
    return volume;
}
