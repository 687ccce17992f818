// SPDX-License-Identifier: GPL-3.0-or-later

#include "vofPart.H"
#include "compat/storedDictionary.H"
#include "cases/stored/patchLookup.H"
#include "cases/stored/processorFiles.H"
#include "processorCyclicPolyPatch.H"

namespace Foam
{
namespace
{

//- The conditions whose value is only a first guess. The solver takes its first
//  fluxes from that, so it has to fit the cells.
const wordList guessingTypes{
    "calculated",
    "inletOutlet",
    "outletInlet",
    "fixedFluxPressure",
    "flowRateInletVelocity",
    "flowRateOutletVelocity",
    "outletPhaseMeanVelocity",
    "pressureInletOutletVelocity",
    "pressureInletVelocity",
    "variableHeightFlowRate",
    "variableHeightFlowRateInletVelocity"};

dictionary parsed(const std::string& lines)
{
    return {IStringStream(lines)()};
}

} // namespace
} // namespace Foam


bool Foam::vofPart::has(const word& field) const
{
    const Time& runTime = vof_.runTime();
    const fileName file = compat::timeName(runTime) / field;
    return rank_ < 0 ? isFile(runTime.path() / file)
            || isFile(runTime.path() / file + ".orig")
                     : openProcessorFile(runTime, rank_, file).valid();
}


void Foam::vofPart::sample(const vofSampler& sampler)
{
    cells_.resize(mesh_.nCells());
    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        cells_[celli] = sampler.inCell(mesh_, celli);
    }
}


void Foam::vofPart::read(const vofField& field)
{
    const Time& runTime = vof_.runTime();
    const fileName path = compat::timeName(runTime) / field.name;
    if (!has(field.name))
    {
        refuse(
            rank_ < 0 ? text(path) : text("processor", rank_, '/', path),
            "the file is missing. Its boundary conditions are needed.");
    }

    // As openfoam.org does, in place of a missing file
    const word suffix = isFile(runTime.path() / path) ? "" : ".orig";
    file_ = rank_ < 0 ? compat::readFieldDictionary(
                fieldFile(mesh_, field.name + suffix), field.className())
                      : std::make_unique<dictionary>(
                          openProcessorFile(runTime, rank_, path)());
    entries(*file_).sub("boundaryField", "...");

    const auto keep = [this](auto member)
    {
        using Type = std::decay_t<decltype(cells_[0].*member)>;
        const Field<Type> old =
            compat::internalValues<Type>(*file_, mesh_, mesh_.nCells());
        forAll(old, celli)
        {
            vofState& cell = cells_[celli];
            cell.*member = cell.isCovered ? cell.*member : old[celli];
        }
    };
    if (!std::all_of(
            cells_.begin(), cells_.end(), std::mem_fn(&vofState::isCovered)))
    {
        field.member ? keep(field.member) : keep(&vofState::U);
    }
}


void Foam::vofPart::setCondition(const word& patch, const std::string& lines)
{
    dictionary& conditions = file_->subDict("boundaryField");
    conditions.remove(patch);
    conditions.add(patch, parsed(lines));
}


std::vector<Foam::vofState> Foam::vofPart::beside(const polyPatch& patch) const
{
    std::vector<vofState> states;
    for (const label celli : patch.faceCells())
    {
        states.push_back(cells_[celli]);
    }
    return states;
}


std::vector<Foam::vofState> Foam::vofPart::beyond(
    const polyPatch& patch, const std::deque<vofPart>& parts) const
{
    const label rank = refCast<const processorPolyPatch>(patch).neighbProcNo();
    word name = processorPolyPatch::newName(rank, rank_);
    if (const auto* cyclic =
            dynamic_cast<const processorCyclicPolyPatch*>(&patch))
    {
        const label half = compat::neighbourPatch(
            refCast<const cyclicPolyPatch>(cyclic->referPatch()));
        name = processorCyclicPolyPatch::newName(
            compat::patches(mesh_)[half].name(), rank, rank_);
    }

    for (const vofPart& other : parts)
    {
        const label patchi = compat::findPatch(other.mesh_, name);
        if (other.rank_ == rank && patchi >= 0
            && compat::patches(other.mesh_)[patchi].size() == patch.size())
        {
            return other.beside(compat::patches(other.mesh_)[patchi]);
        }
    }
    refuse(
        text("processor", rank_),
        "patch ",
        patch.name(),
        " has no other side. Decompose the case again.");
}


void Foam::vofPart::refreshPatches(
    const vofField& field,
    const wordList& coupled,
    const std::deque<vofPart>& parts)
{
    for (const polyPatch& patch : compat::patches(mesh_))
    {
        dictionary condition = entriesFor(patch, *file_);
        const bool joinsRanks = isA<processorPolyPatch>(patch);
        const auto type = compat::getOrDefault(condition, "type", word::null);
        const bool isCoupled = contains(coupled, patch.name());
        if (patch.empty()
            || !(joinsRanks || isCoupled || contains(guessingTypes, type)))
        {
            continue;
        }

        condition.remove("value");
        condition.merge(parsed(
            "value "
            + field.textOf(joinsRanks ? beyond(patch, parts) : beside(patch))
            + ';'));
        if (isCoupled && field.name.rfind("alpha", 0) == 0)
        {
            condition.remove("inletValue");
            condition.merge(
                parsed("inletValue " + field.textOf(beside(patch)) + ';'));
        }
        if (type.empty())
        {
            condition.add("type", patch.type());
        }

        dictionary& conditions = file_->subDict("boundaryField");
        conditions.remove(patch.name());
        conditions.add(patch.name(), condition);
    }
}


std::string Foam::vofPart::contents(const vofField& field)
{
    for (const word key : {"FoamFile", "internalField"})
    {
        file_->remove(key);
    }

    OStringStream rest;
    rest.precision(15);
    file_->write(rest, false);
    file_.reset();
    return rest.str() + "\ninternalField   " + field.textOf(cells_) + ";\n";
}
