// SPDX-License-Identifier: GPL-3.0-or-later
//
// The volume of water, what crosses each patch, what sources add, and what that
// leaves unexplained, to <start time>/waterBalance.dat.
//
//     balance
//     {
//         type            waterBalance;
//         libs            ("libswmFunctionObjects.so");
//     }
//
// Flows are means since the row before, and count outwards. A running swmFoam
// gives those of its own steps; elsewhere they are estimated from the fields.

#include "functionObjects/columnFunction.H"
#include "cases/area/ranks.H"
#include "solver/shallowFlow.H"

namespace Foam::functionObjects
{

class waterBalance : public columnFunction
{
public:
    TypeName("waterBalance");

    waterBalance(
        const word& name, const Time& runTime, const dictionary& dict) :
        columnFunction(name, runTime, dict), flow_(shallowFlow::running(mesh_))
    {
        for (const polyPatch& patch : compat::patches(mesh_))
        {
            if (!patch.coupled() && patch.type() != "empty")
            {
                patches_.append(patch.index());
            }
        }
        totals_.setSize(patches_.size() + 1, 0);

        const auto earlier = earlierRows(fileName_);
        error_ = earlier.empty() ? 0 : earlier.back().back();

        columns();
        if (!postProcess)
        {
            last_ = now();
        }
    }

    bool execute() override
    {
        accumulate();

        // A restart takes up the error from the row of its time
        return runTime().writeTime() ? write() : true;
    }

    bool write() override
    {
        const scalar time = runTime().value();
        if (table_ && time == last_->time)
        {
            return true;
        }

        const record before = last_ ? *last_ : now();
        last_ = now();

        const scalarField moved(last_->totals - before.totals);
        error_ += last_->volume - before.volume + sum(moved) - 2 * moved.last();

        if (!table_)
        {
            table_ = history(fileName_, header());
        }
        *table_ << time << last_->volume;
        for (const scalar volume : moved)
        {
            *table_
                << (time > before.time ? volume / (time - before.time) : NAN);
        }
        (*table_ << error_).endRow();
        table_->flush();
        return true;
    }

private:
    struct record
    {
        scalar time;
        scalar volume;
        scalarField totals;
    };

    void configure(const entries&, const waterColumns&) override {}

    std::vector<std::string> header() const
    {
        std::string names = "time[s] volume[m3]";
        for (const label patchi : patches_)
        {
            names += text(' ', compat::patches(mesh_)[patchi].name(), "[m3/s]");
        }
        return {
            flow_ ? "Flows count outwards, and are means since the row before"
                  : "Flows count outwards, and are estimated from the fields; "
                    "sources are not seen",
            names + " sources[m3/s] error[m3]"};
    }

    record now()
    {
        accumulate();
        record all{runTime().value(), volume(), totals_};
        combineAll(all.totals, plusEqOp<scalar>());
        return all;
    }

    scalar volume()
    {
        if (flow_)
        {
            return flow_->volume();
        }

        waterColumns& water = columns();
        water.update();
        scalar total = 0;
        for (label column = 0; column < water.size(); ++column)
        {
            total += water.depth(column) * water.area(column);
        }
        return returnReduce(total, sumOp<scalar>());
    }

    //- Brings totals_ up to the current time
    void accumulate()
    {
        if (flow_)
        {
            forAll(patches_, k)
            {
                totals_[k] = flow_->budget().outflows()[patches_[k]];
            }
            totals_.last() = flow_->budget().sources();
            return;
        }

        const scalar elapsed =
            runTime().value() - summedUntil_.value_or(runTime().value());
        summedUntil_ = runTime().value();
        if (elapsed > 0)
        {
            const scalarField outflows = columns().outflows();
            forAll(patches_, k)
            {
                totals_[k] += elapsed * outflows[patches_[k]];
            }
        }
    }

    static constexpr const char* fileName_ = "waterBalance.dat";

    //- Null unless swmFoam is running
    const shallowFlow* flow_;

    labelList patches_;

    //- On this rank: the volume out through each patch, and last that of
    //  sources
    scalarField totals_;

    std::optional<scalar> summedUntil_;
    std::optional<record> last_;
    scalar error_;
    std::unique_ptr<tableFile> table_;
};

defineTypeNameAndDebug(waterBalance, 0);
addToRunTimeSelectionTable(functionObject, waterBalance, dictionary);

} // namespace Foam::functionObjects
