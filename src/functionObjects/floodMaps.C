// SPDX-License-Identifier: GPL-3.0-or-later
//
// The fields maxDepth, maxSpeed and arrivalTime, of all steps so far. They are
// written with each time of the case, and a restart takes them up.
//
//     maps
//     {
//         type            floodMaps;
//         libs            ("libswmFunctionObjects.so");
//         wetDepth        0.01;   // optional
//         weights         yes;    // optional: cellWeight, for decomposePar
//     }
//
// Water has arrived, and its speed counts, where it is deeper than wetDepth.
// arrivalTime is -1 where it has not. A tracer dye has the map maxDye too.

#include "functionObjects/columnFields.H"
#include "functionObjects/columnFunction.H"

#include <map>
#include <set>

namespace Foam::functionObjects
{

class floodMaps : public columnFunction
{
public:
    TypeName("floodMaps");

    floodMaps(const word& name, const Time& runTime, const dictionary& dict) :
        columnFunction(name, runTime, dict)
    {
        const waterColumns& water = columns();
        for (const word& tracer : water.tracerNames())
        {
            tracers_[tracer].setSize(water.size(), 0);
        }
        requireOwnNames(entries(dict));
        for (const map& m : maps())
        {
            const IOobject file =
                fieldFile(mesh_, m.name, IOobject::NO_WRITE, false);
            if (compat::exists(file))
            {
                const auto field = readField<scalar>(
                    file,
                    mesh_,
                    m.dimensions == dimless ? std::nullopt
                                            : wantedDimensions(m.dimensions));
                forAll(m.values, column)
                {
                    m.values[column] = columnValue(*field, water, column);
                }
            }
            else if (!postProcess && runTime.timeIndex() > 0)
            {
                warn(
                    casePath(file),
                    "the file is missing, so this map knows nothing of earlier "
                    "times.");
            }
        }
        if (!postProcess)
        {
            observe();
        }
    }

    //- Writes too, since write() may have a schedule of its own
    bool execute() override
    {
        observe();
        return write();
    }

    bool write() override
    {
        if ((postProcess || runTime().writeTime())
            && std::exchange(written_, runTime().value()) != runTime().value())
        {
            for (const map& m : maps())
            {
                writeColumnField<scalar>(
                    mesh_,
                    columns(),
                    m.name,
                    m.dimensions,
                    [&m](const label column) { return m.values[column]; });
            }
            if (hasWeights_)
            {
                writeWeights();
            }
        }
        return true;
    }

private:
    struct map
    {
        word name;
        dimensionSet dimensions;
        scalarField& values;
    };

    std::vector<map> maps()
    {
        std::vector<map> all{
            {"maxDepth", dimLength, depth_},
            {"maxSpeed", dimLength / dimTime, speed_},
            {"arrivalTime", dimTime, arrival_}};
        for (auto& [tracer, greatest] : tracers_)
        {
            word name("max" + tracer);
            name[3] = char(std::toupper(name[3]));
            all.push_back(
                {name,
                 mesh_.foundObject<volScalarField>(tracer)
                     ? mesh_.lookupObject<volScalarField>(tracer).dimensions()
                     : dimless,
                 greatest});
        }
        return all;
    }

    //- No map may be written over another, or over a field of the case
    void requireOwnNames(const entries& in)
    {
        std::set<word> names;
        for (const map& m : maps())
        {
            const auto* field = mesh_.foundObject<regIOobject>(m.name)
                ? &mesh_.lookupObject<regIOobject>(m.name)
                : nullptr;
            if (!names.insert(m.name).second || tracers_.count(m.name) > 0
                || (field && field->writeOpt() == IOobject::AUTO_WRITE))
            {
                stop(text(
                    in.where(),
                    ": two outputs would have the name ",
                    m.name,
                    ". The map of a tracer dye is maxDye: give the tracer, or "
                    "the "
                    "other field, another name."));
            }
        }

        const dictionary& all = compat::functions(runTime());
        for (const entry& other : all)
        {
            if (other.isDict() && other.keyword() < name()
                && compat::getOrDefault(other.dict(), "type", word::null)
                    == type())
            {
                warn(
                    in.where(),
                    other.keyword(),
                    " writes the same maps, so one of the two is lost. Keep "
                    "one.");
            }
        }
    }

    void configure(const entries& in, const waterColumns& water) override
    {
        wetDepth_ =
            in.number("wetDepth", dimLength, entries::nonNegative, 0.01);

        hasWeights_ = in.found("weights") && in.read<Switch>("weights", "yes");
        if (depth_.empty())
        {
            warnOfSchedule(in);
        }
        if (!depth_.empty() && depth_.size() != water.size())
        {
            refuse(
                in.where(),
                "the bed's faces have changed. floodMaps needs a bed that "
                "stays the same.");
        }
        depth_.setSize(water.size(), 0);
        speed_.setSize(water.size(), 0);
        arrival_.setSize(water.size(), -1);
    }

    static void warnOfSchedule(const entries& in)
    {
        const auto control = [&in](const word& key, const word& fallback)
        { return compat::getOrDefault(in.dict(), key, fallback); };

        if (!contains(
                {"writeTime", "outputTime"},
                control("writeControl", "writeTime"))
            || in.dict().found("writeInterval"))
        {
            warn(
                in.where(),
                "writeControl and writeInterval are not used: the maps are "
                "written with each time of the case.");
        }
        if (control("executeControl", "timeStep") != "timeStep"
            || compat::getOrDefault(in.dict(), "executeInterval", 1.0) > 1
            || in.dict().found("timeEnd") || in.dict().found("endTime"))
        {
            warn(
                in.where(),
                "with executeControl, executeInterval or an end of its own, "
                "the maps miss some steps, and may be missing from some times "
                "of the case.");
        }
    }

    void observe()
    {
        waterColumns& water = columns();
        water.update();
        const scalar time = runTime().value();
        water.forWetColumns(
            [&](const label column, const scalar h, const scalar speedSqr)
            {
                depth_[column] = max(depth_[column], h);
                if (h > wetDepth_)
                {
                    speed_[column] = max(speed_[column], std::sqrt(speedSqr));
                    arrival_[column] =
                        arrival_[column] == -1 ? time : arrival_[column];
                }
            });

        for (auto& [tracer, greatest] : tracers_)
        {
            const tmp<scalarField> values = water.tracer(tracer);
            forAll(greatest, column)
            {
                if (water.depth(column) > wetDepth_)
                {
                    greatest[column] = max(greatest[column], values()[column]);
                }
            }
        }
    }

    //- Dry land costs a few per cent of wet
    void writeWeights()
    {
        writeColumnField<scalar>(
            mesh_,
            columns(),
            "cellWeight",
            dimless,
            [this](const label column)
            { return depth_[column] > 0 ? 1 : 0.03; });
    }

    bool hasWeights_ = false;
    scalar wetDepth_ = 0;
    std::optional<scalar> written_;
    scalarField depth_;
    scalarField speed_;
    scalarField arrival_;
    std::map<word, scalarField> tracers_;
};

defineTypeNameAndDebug(floodMaps, 0);
addToRunTimeSelectionTable(functionObject, floodMaps, dictionary);

} // namespace Foam::functionObjects
