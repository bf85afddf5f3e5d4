#ifndef HEARSAY_BUILDINGS_H
#define HEARSAY_BUILDINGS_H

#include "../hearsay-contract.h"

#include "ns3/vector.h"

#include <vector>

namespace ns3::hearsay
{

/// The buildings of a map, in a grid that finds those along a line.
class Buildings
{
  public:
    /// What a straight line passes through.
    struct Passage
    {
        uint32_t walls{0};
        double metres{0};
    };

    /// `buildings` must outlive it.
    explicit Buildings(const google::protobuf::RepeatedPtrField<pb::Building>& buildings);

    /// The same both ways. A line that only touches a corner, or runs along a wall, stays outside.
    Passage Between(Vector from, Vector to);

  private:
    struct Box
    {
        double left;
        double bottom;
        double right;
        double top;
    };

    int Column(double x) const;
    int Row(double y) const;
    Passage Through(int building, const Vector& from, const Vector& to);
    Passage Through(const pb::Building& building,
                    const Vector& from,
                    const Vector& to,
                    double side,
                    bool& touches);

    const google::protobuf::RepeatedPtrField<pb::Building>& m_buildings;
    std::vector<Box> m_boxes;
    Box m_all{0, 0, 0, 0};
    double m_cellSize{1};
    int m_columns{1};
    int m_rows{1};
    std::vector<std::vector<int>> m_cells; ///< row by row
    std::vector<uint64_t> m_lastQueries;   ///< by building, so that each counts once
    uint64_t m_query{0};
    std::vector<double> m_crossings; ///< kept for its capacity
};

} // namespace ns3::hearsay

#endif // HEARSAY_BUILDINGS_H
