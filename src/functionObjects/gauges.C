// SPDX-License-Identifier: GPL-3.0-or-later
//
// Histories of depth, surface level and mean velocity at some places, to
// <start time>/h.dat, eta.dat and Um.dat; and of each tracer, under its name.
//
//     gauges
//     {
//         type            gauges;
//         libs            ("libswmFunctionObjects.so");
//         locations       ((55 0 0) (60 0 0));
//     }

#include "functionObjects/columnFunction.H"

#include <map>

namespace Foam::functionObjects
{

class gauges : public columnFunction
{
public:
    TypeName("gauges");

    gauges(const word& name, const Time& runTime, const dictionary& dict) :
        columnFunction(name, runTime, dict)
    {
        for (const word& tracer : columns().tracerNames())
        {
            tracers_[tracer] = nullptr;
        }
    }

    bool write() override
    {
        waterColumns& water = columns();
        water.update();
        places_->sample(water);

        if (!h_)
        {
            h_ = open("h", {"h[m]"});
            eta_ = open("eta", {"eta[m]"});
            Um_ = open("Um", {"Um_x[m/s]", "Um_y[m/s]", "Um_z[m/s]"});
            for (auto& [name, table] : tracers_)
            {
                table = open(name, {name});
            }
        }

        const auto tables = {h_.get(), eta_.get(), Um_.get()};
        for (tableFile* table : tables)
        {
            *table << runTime().value();
        }
        for (const columnSet::member& m : places_->members())
        {
            *h_ << m.h;
            *eta_ << m.h + (m.bedCentre & water.frame().up());
            *Um_ << m.Um;
        }
        for (tableFile* table : tables)
        {
            table->endRow();
            table->flush();
        }

        for (const auto& [name, table] : tracers_)
        {
            *table << runTime().value();
            for (const scalar value : places_->pick(water.tracer(name)))
            {
                *table << value;
            }
            table->endRow();
            table->flush();
        }
        return true;
    }

private:
    void configure(const entries& in, const waterColumns& water) override
    {
        const auto locations = in.read<List<point>>("locations", "((55 0 0))");
        places_ = columnSet::atPoints(water, locations, in.where());

        // Other places need other columns in the tables
        if (locations != locations_)
        {
            locations_ = locations;
            h_.reset();
        }
    }

    std::unique_ptr<tableFile> open(
        const word& field, const std::vector<std::string>& columnNames) const
    {
        std::vector<std::string> header;
        std::string names = "time[s]";
        forAll(locations_, k)
        {
            header.push_back(text(
                "Gauge ",
                k,
                " at ",
                locations_[k],
                ": the column over ",
                places_->members()[k].bedCentre));
            for (const std::string& name : columnNames)
            {
                names += text(' ', k, ':', name);
            }
        }
        header.push_back(names);
        return history(field + ".dat", header);
    }

    List<point> locations_;
    std::optional<columnSet> places_;
    std::unique_ptr<tableFile> h_;
    std::unique_ptr<tableFile> eta_;
    std::unique_ptr<tableFile> Um_;
    std::map<word, std::unique_ptr<tableFile>> tracers_;
};

defineTypeNameAndDebug(gauges, 0);
addToRunTimeSelectionTable(functionObject, gauges, dictionary);

} // namespace Foam::functionObjects
