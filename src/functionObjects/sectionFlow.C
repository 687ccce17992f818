// SPDX-License-Identifier: GPL-3.0-or-later
//
// The history of the discharge through a section, its wet area and its mean
// level, to <start time>/sectionFlow.dat. Seen from above, the section is a
// line of two or more points, and flow to the right of it counts as positive.
//
//     sectionFlow
//     {
//         type            sectionFlow;
//         libs            ("libswmFunctionObjects.so");
//         line            ((50 0 0) (50 5 0));
//     }

#include "cases/area/ranks.H"
#include "files/text/foamFile.H"
#include "files/meshes/polygonMesh.H"
#include "functionObjects/columnFunction.H"

namespace Foam::functionObjects
{

class sectionFlow : public columnFunction
{
public:
    TypeName("sectionFlow");

    sectionFlow(const word& name, const Time& runTime, const dictionary& dict) :
        columnFunction(name, runTime, dict)
    {
        columns();
    }

    bool write() override
    {
        waterColumns& water = columns();
        water.update();

        scalar deepest = 0;
        scalar lowest = GREAT;
        for (const crossing& c : crossings_)
        {
            deepest = max(deepest, water.depth(c.column));
            lowest = min(lowest, water.bedLevel(c.column));
        }
        reduce(deepest, maxOp<scalar>());
        reduce(lowest, minOp<scalar>());

        enum
        {
            discharge,
            wetArea,
            wetWidth,
            level,
            nSums
        };
        scalarField sums(nSums, 0);
        for (const crossing& c : crossings_)
        {
            const scalar h = water.depth(c.column);
            sums[discharge] += h
                * dot(water.frame().toPlane(water.meanVelocity(c.column)),
                      c.normal);
            sums[wetArea] += h * length(c.normal);

            // A film on the banks is not the river's surface
            const scalar width = h > 0.01 * deepest ? length(c.normal) : 0;
            sums[wetWidth] += width;
            sums[level] += width * (water.bedLevel(c.column) + h);
        }
        combineAll(sums, plusEqOp<scalar>());

        if (!table_)
        {
            table_ = history(
                "sectionFlow.dat",
                {"Flow to the right of the line" + lineText_,
                 "time[s] discharge[m3/s] wetArea[m2] meanLevel[m]"});
        }
        *table_ << runTime().value() << sums[discharge] << sums[wetArea]
                << (sums[wetWidth] > 0 ? sums[level] / sums[wetWidth] : lowest);
        table_->endRow();
        table_->flush();
        return true;
    }

private:
    struct crossing
    {
        label column;

        //- To the right, and as long as the line's way through the column
        swm::vec2 normal;
    };

    void configure(const entries& in, const waterColumns& water) override
    {
        const auto line = in.read<List<point>>("line", "((50 0 0) (50 5 0))");

        crossings_.clear();
        for (label i = 1; i < line.size(); ++i)
        {
            addStretch(
                water,
                water.frame().position(line[i - 1]),
                water.frame().position(line[i]));
        }
        if (returnReduce(crossings_.empty(), andOp<bool>()))
        {
            refuse(
                in.where(),
                "line does not cross the bed, seen from above. Give two or "
                "more points, from one bank to the other.");
        }

        std::string places;
        for (const point& p : line)
        {
            places += ' ' + swm::foamText({p.x(), p.y(), p.z()});
        }
        if (std::exchange(lineText_, places) != places)
        {
            table_.reset();
        }
    }

    //- A line may run along the edges of columns. So it is taken a little way
    //  off to either side, and the two count by how much of the bed each crosses.
    void addStretch(
        const waterColumns& water, const swm::vec2& start, const swm::vec2& end)
    {
        const scalar span = length(end - start);
        if (span == 0)
        {
            return;
        }
        const swm::vec2 right =
            (1 / span) * swm::vec2{end.y - start.y, start.x - end.x};

        std::array<std::vector<std::pair<label, scalar>>, 2> chords;
        scalarField totals(2, 0);
        for (const label column : water.near(start, end))
        {
            const swm::footprint& f = water.footprints()[column];
            for (int side = 0; side < 2
                 && mag(dot(f.centre - start, right)) < 1.01 * f.radius;
                 ++side)
            {
                const swm::vec2 off =
                    ((2 * side - 1) * (1e-8 * span + 1e-14 * length(start)))
                    * right;
                if (const scalar chord = swm::polygonChord(
                        water.outline(column), start + off, end + off);
                    chord > 0)
                {
                    chords[side].emplace_back(column, chord);
                    totals[side] += chord;
                }
            }
        }
        combineAll(totals, plusEqOp<scalar>());

        for (int side = 0; side < 2; ++side)
        {
            for (const auto& [column, chord] : chords[side])
            {
                crossings_.push_back(
                    {column, (chord * totals[side] / sum(totals)) * right});
            }
        }
    }

    std::vector<crossing> crossings_;
    std::string lineText_;
    std::unique_ptr<tableFile> table_;
};

defineTypeNameAndDebug(sectionFlow, 0);
addToRunTimeSelectionTable(functionObject, sectionFlow, dictionary);

} // namespace Foam::functionObjects
