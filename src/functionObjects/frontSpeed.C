// SPDX-License-Identifier: GPL-3.0-or-later
//
// The position of the front that moves from start towards end, and the
// least-squares slope of its positions so far, to <start time>/frontSpeed.dat.
//
//     front
//     {
//         type            frontSpeed;
//         libs            ("libswmFunctionObjects.so");
//         writeControl    writeTime;
//         start           (50.5 0 0);
//         end             (90 0 0);
//         method          paper;  // or: method level; level 1.12;
//     }
//
// docs/functionObjects.md lists the lengths and thresholds of method paper.

#include "functionObjects/columnFunction.H"

namespace Foam::functionObjects
{

class frontSpeed : public columnFunction
{
public:
    TypeName("frontSpeed");

    frontSpeed(const word& name, const Time& runTime, const dictionary& dict) :
        columnFunction(name, runTime, dict)
    {
        columns();
        for (const auto& row : earlierRows(fileName_))
        {
            if (row.size() > 1)
            {
                fit_.add(row[0], row[1]);
            }
        }
    }

    bool write() override
    {
        waterColumns& water = columns();
        water.update();
        line_->sample(water);

        if (!table_)
        {
            table_ = history(
                fileName_,
                {"The speed is nan until there are two positions",
                 "time[s] position[m] speed[m/s]"});
        }

        const scalar time = runTime().value();
        const std::optional<double> position = level_
            ? swm::levelFront(line_->depths(), *level_)
            : swm::paperFront(line_->depths(), settings_);

        if (position)
        {
            fit_.add(time, *position);
            (*table_ << time << *position << fit_.slope().value_or(NAN))
                .endRow();
        }
        else
        {
            const std::string remark = text("no front at time ", time);
            table_->comment(remark);
            if (hadFront_ || runTime().writeTime() || postProcess)
            {
                Info << type() << ' ' << name() << ": " << remark.c_str()
                     << endl;
            }
        }
        hadFront_ = position.has_value();
        table_->flush();
        return true;
    }

private:
    void configure(const entries& in, const waterColumns& water) override
    {
        const auto start = in.read<point>("start", "(50.5 0 0)");
        const auto end = in.read<point>("end", "(90 0 0)");

        // The paper's method looks for fronts on the line, but sees past its
        // ends
        scalar margin = 0;
        level_.reset();
        if (in.choice("method", {"paper", "level"}, "paper") == "level")
        {
            level_ = in.number("level", dimLength, entries::positive);
        }
        else
        {
            readSettings(in, length(water.frame().toPlane(end - start)));
            margin = settings_.reach + settings_.windowFar;
        }
        line_ = columnSet::alongLine(water, start, end, in.where(), margin);
    }

    void readSettings(const entries& in, const scalar lineLength)
    {
        swm::frontSettings& s = settings_ = {0, lineLength};

        const auto read = [&in](
                              const word& key,
                              const dimensionSet& dimensions,
                              const entries::bound range,
                              double& value)
        { value = in.number(key, dimensions, range, value); };

        read("searchStart", dimLength, entries::nonNegative, s.searchStart);
        read("searchEnd", dimLength, entries::positive, s.searchEnd);
        read("boxWidth", dimLength, entries::nonNegative, s.boxWidth);
        read(
            "gradientFraction", dimless, entries::fraction, s.gradientFraction);
        read("windowNear", dimLength, entries::nonNegative, s.windowNear);
        read("windowFar", dimLength, entries::positive, s.windowFar);
        read("minJump", dimLength, entries::nonNegative, s.minJump);
        read("noiseFactor", dimless, entries::nonNegative, s.noiseFactor);
        read("reach", dimLength, entries::positive, s.reach);

        if (s.windowFar <= s.windowNear || s.searchEnd < s.searchStart)
        {
            refuse(
                in.where(),
                "a range is empty. Make windowFar greater than windowNear, and "
                "searchEnd greater than searchStart.");
        }
    }

    static constexpr const char* fileName_ = "frontSpeed.dat";

    //- Of method level
    std::optional<scalar> level_;

    swm::frontSettings settings_;
    std::optional<columnSet> line_;
    swm::runningSlope fit_;
    bool hadFront_ = true;
    std::unique_ptr<tableFile> table_;
};

defineTypeNameAndDebug(frontSpeed, 0);
addToRunTimeSelectionTable(functionObject, frontSpeed, dictionary);

} // namespace Foam::functionObjects
